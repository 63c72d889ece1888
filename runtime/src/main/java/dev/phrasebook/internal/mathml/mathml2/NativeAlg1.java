package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.alg1.One;
import dev.phrasebook.cd.alg1.Zero;
import dev.phrasebook.internal.mathml.idioms.Alg1Idioms;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.model.Literals;

/** Where MathML 2 has its own way with {@code alg1}. */
final class NativeAlg1 extends Alg1Idioms {
    @Override
    public Idiom visitZero(Zero node) {
        return Idiom.instead(Literals.integer(0));
    }

    @Override
    public Idiom visitOne(One node) {
        return Idiom.instead(Literals.integer(1));
    }
}
