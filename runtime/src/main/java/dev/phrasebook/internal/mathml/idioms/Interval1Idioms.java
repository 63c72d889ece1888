package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.interval1.IntegerInterval;
import dev.phrasebook.cd.interval1.Interval;
import dev.phrasebook.cd.interval1.Interval1Visitor;
import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.cd.interval1.IntervalCo;
import dev.phrasebook.cd.interval1.IntervalOc;
import dev.phrasebook.cd.interval1.IntervalOo;
import dev.phrasebook.cd.interval1.OrientedInterval;

/** How MathML writes the symbols of {@code interval1}. */
public class Interval1Idioms implements Interval1Visitor<Idiom> {
    @Override
    public Idiom visitIntegerInterval(IntegerInterval node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitInterval(Interval node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitOrientedInterval(OrientedInterval node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitIntervalOo(IntervalOo node) {
        return Proposals.interval("open", node);
    }

    @Override
    public Idiom visitIntervalCc(IntervalCc node) {
        return Proposals.interval("closed", node);
    }

    @Override
    public Idiom visitIntervalOc(IntervalOc node) {
        return Proposals.interval("open-closed", node);
    }

    @Override
    public Idiom visitIntervalCo(IntervalCo node) {
        return Proposals.interval("closed-open", node);
    }
}
