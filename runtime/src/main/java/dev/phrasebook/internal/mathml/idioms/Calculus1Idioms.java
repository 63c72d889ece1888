package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.calculus1.Calculus1Visitor;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.calculus1.Int;
import dev.phrasebook.cd.calculus1.Nthdiff;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code calculus1}. */
public class Calculus1Idioms implements Calculus1Visitor<Idiom> {
    @Override
    public Idiom visitDiff(Diff node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNthdiff(Nthdiff node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitPartialdiff(Partialdiff node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitPartialdiffdegree(Partialdiffdegree node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitInt(Int node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitDefint(Defint node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.CALCULUS1_INT),
                Proposals.over(node.integrand(), node.range(), Interval1.ORIENTED_INTERVAL));
    }
}
