package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.rounding1.Ceiling;
import dev.phrasebook.cd.rounding1.Floor;
import dev.phrasebook.cd.rounding1.Round;
import dev.phrasebook.cd.rounding1.Rounding1Visitor;
import dev.phrasebook.cd.rounding1.Trunc;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code rounding1}. */
record Rounding1Notation(Typesetter setter) implements Rounding1Visitor<Phrase> {
    @Override
    public Phrase visitCeiling(Ceiling node) {
        return setter.fenced("⌈", node, "⌉");
    }

    @Override
    public Phrase visitFloor(Floor node) {
        return setter.fenced("⌊", node, "⌋");
    }

    @Override
    public Phrase visitTrunc(Trunc node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitRound(Round node) {
        return setter.named(node);
    }
}
