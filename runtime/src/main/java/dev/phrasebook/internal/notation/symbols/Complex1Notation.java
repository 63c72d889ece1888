package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.complex1.Argument;
import dev.phrasebook.cd.complex1.Complex1Visitor;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.complex1.Conjugate;
import dev.phrasebook.cd.complex1.Imaginary;
import dev.phrasebook.cd.complex1.Real;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code complex1}. */
record Complex1Notation(Typesetter setter) implements Complex1Visitor<Phrase> {
    @Override
    public Phrase visitComplexCartesian(ComplexCartesian node) {
        return setter.set(Arith1.plus(node.real(), Arith1.times(node.imaginary(), Nums1.I)));
    }

    @Override
    public Phrase visitReal(Real node) {
        return setter.function("ℜ", node);
    }

    @Override
    public Phrase visitImaginary(Imaginary node) {
        return setter.function("ℑ", node);
    }

    @Override
    public Phrase visitComplexPolar(ComplexPolar node) {
        return setter.set(Arith1.times(node.modulus(), Transc1.exp(Arith1.times(node.angle(), Nums1.I))));
    }

    @Override
    public Phrase visitArgument(Argument node) {
        return setter.function("arg", node);
    }

    @Override
    public Phrase visitConjugate(Conjugate node) {
        return Phrase.atom(new Box.Scripts(setter.box(node.operand()), null, Box.OVERLINE, Box.Placing.STACKED));
    }
}
