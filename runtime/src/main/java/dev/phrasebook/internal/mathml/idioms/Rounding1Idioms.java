package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.rounding1.Ceiling;
import dev.phrasebook.cd.rounding1.Floor;
import dev.phrasebook.cd.rounding1.Round;
import dev.phrasebook.cd.rounding1.Rounding1Visitor;
import dev.phrasebook.cd.rounding1.Trunc;

/** How MathML writes the symbols of {@code rounding1}. */
final class Rounding1Idioms implements Rounding1Visitor<Idiom> {
    @Override
    public Idiom visitCeiling(Ceiling node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitFloor(Floor node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitTrunc(Trunc node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitRound(Round node) {
        return Idiom.AS_IT_STANDS;
    }
}
