package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.integer1.Factorial;
import dev.phrasebook.cd.integer1.Factorof;
import dev.phrasebook.cd.integer1.Integer1Visitor;
import dev.phrasebook.cd.integer1.Quotient;
import dev.phrasebook.cd.integer1.Remainder;

/** How MathML writes the symbols of {@code integer1}. */
final class Integer1Idioms implements Integer1Visitor<Idiom> {
    @Override
    public Idiom visitFactorof(Factorof node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitFactorial(Factorial node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitQuotient(Quotient node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitRemainder(Remainder node) {
        return Idiom.AS_IT_STANDS;
    }
}
