package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.s_dist1.Mean;
import dev.phrasebook.cd.s_dist1.Moment;
import dev.phrasebook.cd.s_dist1.SDist1Visitor;
import dev.phrasebook.cd.s_dist1.Sdev;
import dev.phrasebook.cd.s_dist1.Variance;
import java.util.List;

/** How MathML writes the symbols of {@code s_dist1}. */
final class SDist1Idioms implements SDist1Visitor<Idiom> {
    @Override
    public Idiom visitMean(Mean node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSdev(Sdev node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitVariance(Variance node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMoment(Moment node) {
        return Proposals.moment(node.degree(), node.center(), List.of(node.distribution()));
    }
}
