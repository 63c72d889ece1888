package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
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
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code set1}. */
final class Set1Idioms implements Set1Visitor<Idiom> {
    @Override
    public Idiom visitCartesianProduct(CartesianProduct node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitEmptyset(Emptyset node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMap(Map node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.SET1_SET),
                Proposals.over(node.function(), node.source(), Interval1.INTERVAL));
    }

    @Override
    public Idiom visitSize(Size node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSuchthat(Suchthat node) {
        return node.predicate() instanceof Lambda predicate
                        && !predicate.variables().isEmpty()
                ? Idiom.of(ElementTable.operator(BundledSymbol.SET1_SET), Proposals.picking(predicate, node))
                : Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSet(Set node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitIntersect(Intersect node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitUnion(Union node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSetdiff(Setdiff node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSubset(Subset node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitIn(In node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNotin(Notin node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitPrsubset(Prsubset node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNotsubset(Notsubset node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNotprsubset(Notprsubset node) {
        return Idiom.AS_IT_STANDS;
    }
}
