package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.multiset1.CartesianProduct;
import dev.phrasebook.cd.multiset1.Emptyset;
import dev.phrasebook.cd.multiset1.In;
import dev.phrasebook.cd.multiset1.Intersect;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.multiset1.Notin;
import dev.phrasebook.cd.multiset1.Notprsubset;
import dev.phrasebook.cd.multiset1.Notsubset;
import dev.phrasebook.cd.multiset1.Prsubset;
import dev.phrasebook.cd.multiset1.Setdiff;
import dev.phrasebook.cd.multiset1.Size;
import dev.phrasebook.cd.multiset1.Subset;
import dev.phrasebook.cd.multiset1.Union;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Multiset1Idioms;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** Where MathML 2 has its own way with {@code multiset1}. */
final class NativeMultiset1 extends Multiset1Idioms {
    @Override
    public Idiom visitSize(Size node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_SIZE), node);
    }

    @Override
    public Idiom visitCartesianProduct(CartesianProduct node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_CARTESIAN_PRODUCT), node);
    }

    @Override
    public Idiom visitEmptyset(Emptyset node) {
        return Idiom.instead(Multiset1.multiset());
    }

    @Override
    public Idiom visitIntersect(Intersect node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_INTERSECT), node);
    }

    @Override
    public Idiom visitUnion(Union node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_UNION), node);
    }

    @Override
    public Idiom visitSetdiff(Setdiff node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_SETDIFF), node);
    }

    @Override
    public Idiom visitSubset(Subset node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_SUBSET), node);
    }

    @Override
    public Idiom visitIn(In node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_IN), node);
    }

    @Override
    public Idiom visitNotin(Notin node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_NOTIN), node);
    }

    @Override
    public Idiom visitPrsubset(Prsubset node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_PRSUBSET), node);
    }

    @Override
    public Idiom visitNotsubset(Notsubset node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_NOTSUBSET), node);
    }

    @Override
    public Idiom visitNotprsubset(Notprsubset node) {
        return NativeForms.onMultisets(ElementTable.operator(BundledSymbol.SET1_NOTPRSUBSET), node);
    }
}
