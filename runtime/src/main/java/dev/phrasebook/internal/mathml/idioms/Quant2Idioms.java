package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.quant2.Existsrestricted;
import dev.phrasebook.cd.quant2.Forallrestricted;
import dev.phrasebook.cd.quant2.Quant2Visitor;

/** How MathML writes the symbols of {@code quant2}. */
final class Quant2Idioms implements Quant2Visitor<Idiom> {
    @Override
    public Idiom visitForallrestricted(Forallrestricted node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitExistsrestricted(Existsrestricted node) {
        return Idiom.AS_IT_STANDS;
    }
}
