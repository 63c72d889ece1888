package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.calculus1.Int;
import dev.phrasebook.cd.calculus1.Nthdiff;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.mathml.idioms.AppliedFunctions;
import dev.phrasebook.internal.mathml.idioms.Calculus1Idioms;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Proposals;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** Where MathML 2 has its own way with {@code calculus1}. */
final class NativeCalculus1 extends Calculus1Idioms {
    @Override
    public Idiom visitDiff(Diff node) {
        return Heuristics.guessVariable(
                node,
                () -> NativeForms.bound(
                        ElementTable.operator(BundledSymbol.CALCULUS1_DIFF), Proposals.binding(node.function())));
    }

    @Override
    public Idiom visitNthdiff(Nthdiff node) {
        return Heuristics.guessVariable(
                node,
                () -> NativeForms.bound(
                        ElementTable.operator(BundledSymbol.CALCULUS1_DIFF), AppliedFunctions.withDegree(node)));
    }

    @Override
    public Idiom visitPartialdiff(Partialdiff node) {
        return NativeForms.partialDerivative(node);
    }

    @Override
    public Idiom visitPartialdiffdegree(Partialdiffdegree node) {
        return NativeForms.bound(
                ElementTable.operator(BundledSymbol.CALCULUS1_PARTIALDIFF), AppliedFunctions.withDegrees(node));
    }

    @Override
    public Idiom visitInt(Int node) {
        return Heuristics.guessVariable(
                node,
                () -> NativeForms.bound(
                        ElementTable.operator(BundledSymbol.CALCULUS1_INT), Proposals.binding(node.integrand())));
    }

    @Override
    public Idiom visitDefint(Defint node) {
        return Heuristics.guessVariable(node, () -> NativeForms.integral(node));
    }
}
