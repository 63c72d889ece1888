package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Equivalent;
import dev.phrasebook.cd.logic1.False;
import dev.phrasebook.cd.logic1.Implies;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.logic1.Logic1Visitor;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Not;
import dev.phrasebook.cd.logic1.Or;
import dev.phrasebook.cd.logic1.True;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.cd.logic1.Xor;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code logic1}. */
record Logic1Notation(Typesetter setter) implements Logic1Visitor<Phrase> {
    @Override
    public Phrase visitEquivalent(Equivalent node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitNot(Not node) {
        return Phrases.not(setter.set(node.operand()));
    }

    @Override
    public Phrase visitAnd(And node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitNand(Nand node) {
        return setter.set(Logic1.not(Logic1.and(node.operands())));
    }

    @Override
    public Phrase visitXor(Xor node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitXnor(Xnor node) {
        return setter.set(Logic1.not(Logic1.xor(node.operands())));
    }

    @Override
    public Phrase visitOr(Or node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitNor(Nor node) {
        return setter.set(Logic1.not(Logic1.or(node.operands())));
    }

    @Override
    public Phrase visitImplies(Implies node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitTrue(True node) {
        return Phrase.atom(Box.upright("true"));
    }

    @Override
    public Phrase visitFalse(False node) {
        return Phrase.atom(Box.upright("false"));
    }
}
