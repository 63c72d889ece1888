package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Equivalent;
import dev.phrasebook.cd.logic1.False;
import dev.phrasebook.cd.logic1.Implies;
import dev.phrasebook.cd.logic1.Logic1Visitor;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Not;
import dev.phrasebook.cd.logic1.Or;
import dev.phrasebook.cd.logic1.True;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.cd.logic1.Xor;

/** How MathML writes the symbols of {@code logic1}. */
public class Logic1Idioms implements Logic1Visitor<Idiom> {
    @Override
    public Idiom visitEquivalent(Equivalent node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNot(Not node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitAnd(And node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNand(Nand node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitXor(Xor node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitXnor(Xnor node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitOr(Or node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNor(Nor node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitImplies(Implies node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitTrue(True node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitFalse(False node) {
        return Idiom.AS_IT_STANDS;
    }
}
