package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.interval1.IntegerInterval;
import dev.phrasebook.cd.interval1.Interval;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Interval1Idioms;
import dev.phrasebook.internal.mathml.idioms.Proposals;

/** Where MathML 2 has its own way with {@code interval1}. */
final class NativeInterval1 extends Interval1Idioms {
    @Override
    public Idiom visitIntegerInterval(IntegerInterval node) {
        return Idiom.instead(Set1.intersect(Setname1.Z, Interval1.intervalCc(node.lower(), node.upper())));
    }

    @Override
    public Idiom visitInterval(Interval node) {
        return Proposals.interval("closed", node);
    }
}
