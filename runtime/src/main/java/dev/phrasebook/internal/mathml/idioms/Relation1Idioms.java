package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.relation1.Approx;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.cd.relation1.Geq;
import dev.phrasebook.cd.relation1.Gt;
import dev.phrasebook.cd.relation1.Leq;
import dev.phrasebook.cd.relation1.Lt;
import dev.phrasebook.cd.relation1.Neq;
import dev.phrasebook.cd.relation1.Relation1Visitor;

/** How MathML writes the symbols of {@code relation1}. */
final class Relation1Idioms implements Relation1Visitor<Idiom> {
    @Override
    public Idiom visitEq(Eq node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitLt(Lt node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitGt(Gt node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNeq(Neq node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitLeq(Leq node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitGeq(Geq node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitApprox(Approx node) {
        return Idiom.AS_IT_STANDS;
    }
}
