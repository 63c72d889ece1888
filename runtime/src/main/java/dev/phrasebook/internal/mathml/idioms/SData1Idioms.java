package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.s_data1.Mean;
import dev.phrasebook.cd.s_data1.Median;
import dev.phrasebook.cd.s_data1.Mode;
import dev.phrasebook.cd.s_data1.Moment;
import dev.phrasebook.cd.s_data1.SData1Visitor;
import dev.phrasebook.cd.s_data1.Sdev;
import dev.phrasebook.cd.s_data1.Variance;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code s_data1}. */
final class SData1Idioms implements SData1Visitor<Idiom> {
    @Override
    public Idiom visitMean(Mean node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.S_DIST1_MEAN), node.data());
    }

    @Override
    public Idiom visitSdev(Sdev node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.S_DIST1_SDEV), node.data());
    }

    @Override
    public Idiom visitVariance(Variance node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.S_DIST1_VARIANCE), node.data());
    }

    @Override
    public Idiom visitMode(Mode node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMedian(Median node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMoment(Moment node) {
        return Proposals.moment(node.degree(), node.center(), node.data());
    }
}
