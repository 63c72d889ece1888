package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.relation1.Approx;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.cd.relation1.Geq;
import dev.phrasebook.cd.relation1.Gt;
import dev.phrasebook.cd.relation1.Leq;
import dev.phrasebook.cd.relation1.Lt;
import dev.phrasebook.cd.relation1.Neq;
import dev.phrasebook.cd.relation1.Relation1Visitor;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code relation1}. */
record Relation1Notation(Typesetter setter) implements Relation1Visitor<Phrase> {
    @Override
    public Phrase visitEq(Eq node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitLt(Lt node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitGt(Gt node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitNeq(Neq node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitLeq(Leq node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitGeq(Geq node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitApprox(Approx node) {
        return setter.infix(node);
    }
}
