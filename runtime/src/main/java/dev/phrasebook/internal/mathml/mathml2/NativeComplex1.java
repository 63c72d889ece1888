package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.internal.mathml.idioms.Complex1Idioms;
import dev.phrasebook.internal.mathml.idioms.Idiom;

/** Where MathML 2 has its own way with {@code complex1}. */
final class NativeComplex1 extends Complex1Idioms {
    @Override
    public Idiom visitComplexCartesian(ComplexCartesian node) {
        return NativeForms.orElse(
                super.visitComplexCartesian(node),
                () -> Arith1.plus(node.real(), Arith1.times(node.imaginary(), Nums1.I)));
    }

    @Override
    public Idiom visitComplexPolar(ComplexPolar node) {
        return NativeForms.orElse(
                super.visitComplexPolar(node),
                () -> Arith1.times(node.modulus(), Transc1.exp(Arith1.times(node.angle(), Nums1.I))));
    }
}
