package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.alg1.Alg1Visitor;
import dev.phrasebook.cd.alg1.One;
import dev.phrasebook.cd.alg1.Zero;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code alg1}. */
record Alg1Notation(Typesetter setter) implements Alg1Visitor<Phrase> {
    @Override
    public Phrase visitZero(Zero node) {
        return Names.number("0");
    }

    @Override
    public Phrase visitOne(One node) {
        return Names.number("1");
    }
}
