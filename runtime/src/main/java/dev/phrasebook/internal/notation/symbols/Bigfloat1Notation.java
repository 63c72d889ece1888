package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.bigfloat1.Bigfloat1Visitor;
import dev.phrasebook.cd.bigfloat1.Bigfloatprec;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code bigfloat1}. */
record Bigfloat1Notation(Typesetter setter) implements Bigfloat1Visitor<Phrase> {
    @Override
    public Phrase visitBigfloat(Bigfloat node) {
        return Names.scientific(setter.set(node.significand()), setter.set(node.radix()), setter.set(node.exponent()));
    }

    @Override
    public Phrase visitBigfloatprec(Bigfloatprec node) {
        return setter.named(node);
    }
}
