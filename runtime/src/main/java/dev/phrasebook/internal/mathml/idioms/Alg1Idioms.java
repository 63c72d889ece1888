package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.alg1.Alg1Visitor;
import dev.phrasebook.cd.alg1.One;
import dev.phrasebook.cd.alg1.Zero;

/** How MathML writes the symbols of {@code alg1}. */
public class Alg1Idioms implements Alg1Visitor<Idiom> {
    @Override
    public Idiom visitZero(Zero node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitOne(One node) {
        return Idiom.AS_IT_STANDS;
    }
}
