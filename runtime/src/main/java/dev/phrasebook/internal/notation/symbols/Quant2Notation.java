package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.quant2.Existsrestricted;
import dev.phrasebook.cd.quant2.Forallrestricted;
import dev.phrasebook.cd.quant2.Quant2Visitor;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code quant2}. */
record Quant2Notation(Typesetter setter) implements Quant2Visitor<Phrase> {
    @Override
    public Phrase visitForallrestricted(Forallrestricted node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitExistsrestricted(Existsrestricted node) {
        return setter.named(node);
    }
}
