package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.complex1.Argument;
import dev.phrasebook.cd.complex1.Complex1Visitor;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.complex1.Conjugate;
import dev.phrasebook.cd.complex1.Imaginary;
import dev.phrasebook.cd.complex1.Real;

/** How MathML writes the symbols of {@code complex1}. */
public class Complex1Idioms implements Complex1Visitor<Idiom> {
    @Override
    public Idiom visitComplexCartesian(ComplexCartesian node) {
        return NumberProposals.divided("complex-cartesian", node);
    }

    @Override
    public Idiom visitReal(Real node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitImaginary(Imaginary node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitComplexPolar(ComplexPolar node) {
        return NumberProposals.divided("complex-polar", node);
    }

    @Override
    public Idiom visitArgument(Argument node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitConjugate(Conjugate node) {
        return Idiom.AS_IT_STANDS;
    }
}
