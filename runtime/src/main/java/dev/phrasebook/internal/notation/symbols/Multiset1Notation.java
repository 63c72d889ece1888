package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.multiset1.CartesianProduct;
import dev.phrasebook.cd.multiset1.Emptyset;
import dev.phrasebook.cd.multiset1.In;
import dev.phrasebook.cd.multiset1.Intersect;
import dev.phrasebook.cd.multiset1.Multiset;
import dev.phrasebook.cd.multiset1.Multiset1Visitor;
import dev.phrasebook.cd.multiset1.Notin;
import dev.phrasebook.cd.multiset1.Notprsubset;
import dev.phrasebook.cd.multiset1.Notsubset;
import dev.phrasebook.cd.multiset1.Prsubset;
import dev.phrasebook.cd.multiset1.Setdiff;
import dev.phrasebook.cd.multiset1.Size;
import dev.phrasebook.cd.multiset1.Subset;
import dev.phrasebook.cd.multiset1.Union;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code multiset1}. */
record Multiset1Notation(Typesetter setter) implements Multiset1Visitor<Phrase> {
    @Override
    public Phrase visitSize(Size node) {
        return setter.fenced("|", node, "|");
    }

    @Override
    public Phrase visitCartesianProduct(CartesianProduct node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitEmptyset(Emptyset node) {
        return Phrase.atom(Box.upright("∅"));
    }

    @Override
    public Phrase visitMultiset(Multiset node) {
        return setter.fenced("{", node, "}");
    }

    @Override
    public Phrase visitIntersect(Intersect node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitUnion(Union node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitSetdiff(Setdiff node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitSubset(Subset node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitIn(In node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitNotin(Notin node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitPrsubset(Prsubset node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitNotsubset(Notsubset node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitNotprsubset(Notprsubset node) {
        return setter.infix(node);
    }
}
