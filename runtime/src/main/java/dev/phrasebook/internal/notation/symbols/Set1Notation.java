package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.set1.CartesianProduct;
import dev.phrasebook.cd.set1.Emptyset;
import dev.phrasebook.cd.set1.In;
import dev.phrasebook.cd.set1.Intersect;
import dev.phrasebook.cd.set1.Map;
import dev.phrasebook.cd.set1.Notin;
import dev.phrasebook.cd.set1.Notprsubset;
import dev.phrasebook.cd.set1.Notsubset;
import dev.phrasebook.cd.set1.Prsubset;
import dev.phrasebook.cd.set1.Set;
import dev.phrasebook.cd.set1.Set1Visitor;
import dev.phrasebook.cd.set1.Setdiff;
import dev.phrasebook.cd.set1.Size;
import dev.phrasebook.cd.set1.Subset;
import dev.phrasebook.cd.set1.Suchthat;
import dev.phrasebook.cd.set1.Union;
import dev.phrasebook.internal.notation.BigOperators;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code set1}. */
record Set1Notation(Typesetter setter) implements Set1Visitor<Phrase> {
    @Override
    public Phrase visitCartesianProduct(CartesianProduct node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitEmptyset(Emptyset node) {
        return Phrase.atom(Box.upright("∅"));
    }

    @Override
    public Phrase visitMap(Map node) {
        return BigOperators.image("{", node.function(), node.source(), "}", setter);
    }

    @Override
    public Phrase visitSize(Size node) {
        return setter.fenced("|", node, "|");
    }

    @Override
    public Phrase visitSuchthat(Suchthat node) {
        return BigOperators.selection("{", node, "}", setter);
    }

    @Override
    public Phrase visitSet(Set node) {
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
