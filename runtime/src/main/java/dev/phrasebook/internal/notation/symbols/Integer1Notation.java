package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.integer1.Factorial;
import dev.phrasebook.cd.integer1.Factorof;
import dev.phrasebook.cd.integer1.Integer1Visitor;
import dev.phrasebook.cd.integer1.Quotient;
import dev.phrasebook.cd.integer1.Remainder;
import dev.phrasebook.cd.rounding1.Rounding1;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code integer1}. */
record Integer1Notation(Typesetter setter) implements Integer1Visitor<Phrase> {
    @Override
    public Phrase visitFactorof(Factorof node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitFactorial(Factorial node) {
        return Phrases.postfix(setter.set(node.operand()), "!");
    }

    @Override
    public Phrase visitQuotient(Quotient node) {
        return setter.set(Rounding1.floor(Arith1.divide(node.dividend(), node.divisor())));
    }

    @Override
    public Phrase visitRemainder(Remainder node) {
        return setter.infix(node);
    }
}
