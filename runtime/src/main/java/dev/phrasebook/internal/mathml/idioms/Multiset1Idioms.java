package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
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
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code multiset1}. */
public class Multiset1Idioms implements Multiset1Visitor<Idiom> {
    @Override
    public Idiom visitSize(Size node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_SIZE), node.arguments());
    }

    @Override
    public Idiom visitCartesianProduct(CartesianProduct node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_CARTESIAN_PRODUCT), node.arguments());
    }

    @Override
    public Idiom visitEmptyset(Emptyset node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMultiset(Multiset node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.SET1_SET),
                Arguments.of(node.members()).markMultiset());
    }

    @Override
    public Idiom visitIntersect(Intersect node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_INTERSECT), node.arguments());
    }

    @Override
    public Idiom visitUnion(Union node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_UNION), node.arguments());
    }

    @Override
    public Idiom visitSetdiff(Setdiff node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_SETDIFF), node.arguments());
    }

    @Override
    public Idiom visitSubset(Subset node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_SUBSET), node.arguments());
    }

    @Override
    public Idiom visitIn(In node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_IN), node.arguments());
    }

    @Override
    public Idiom visitNotin(Notin node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_NOTIN), node.arguments());
    }

    @Override
    public Idiom visitPrsubset(Prsubset node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_PRSUBSET), node.arguments());
    }

    @Override
    public Idiom visitNotsubset(Notsubset node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_NOTSUBSET), node.arguments());
    }

    @Override
    public Idiom visitNotprsubset(Notprsubset node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.SET1_NOTPRSUBSET), node.arguments());
    }
}
