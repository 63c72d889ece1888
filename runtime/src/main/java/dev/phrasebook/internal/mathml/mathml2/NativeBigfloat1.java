package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.internal.mathml.idioms.Bigfloat1Idioms;
import dev.phrasebook.internal.mathml.idioms.Idiom;

/** Where MathML 2 has its own way with {@code bigfloat1}. */
final class NativeBigfloat1 extends Bigfloat1Idioms {
    @Override
    public Idiom visitBigfloat(Bigfloat node) {
        return NativeForms.orElse(
                super.visitBigfloat(node),
                () -> Arith1.times(node.significand(), Arith1.power(node.radix(), node.exponent())));
    }
}
