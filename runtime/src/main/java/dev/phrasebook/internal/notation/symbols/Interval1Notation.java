package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.interval1.IntegerInterval;
import dev.phrasebook.cd.interval1.Interval;
import dev.phrasebook.cd.interval1.Interval1Visitor;
import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.cd.interval1.IntervalCo;
import dev.phrasebook.cd.interval1.IntervalOc;
import dev.phrasebook.cd.interval1.IntervalOo;
import dev.phrasebook.cd.interval1.OrientedInterval;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;
import java.util.List;

/** The notation of the symbols of {@code interval1}. */
record Interval1Notation(Typesetter setter) implements Interval1Visitor<Phrase> {
    @Override
    public Phrase visitIntegerInterval(IntegerInterval node) {
        return Phrases.fenced(
                "{", List.of(setter.set(node.lower()), Phrase.atom(Box.operator("…")), setter.set(node.upper())), "}");
    }

    @Override
    public Phrase visitInterval(Interval node) {
        return setter.fenced("[", node, "]");
    }

    @Override
    public Phrase visitOrientedInterval(OrientedInterval node) {
        return setter.fenced("[", node, "]");
    }

    @Override
    public Phrase visitIntervalOo(IntervalOo node) {
        return setter.fenced("(", node, ")");
    }

    @Override
    public Phrase visitIntervalCc(IntervalCc node) {
        return setter.fenced("[", node, "]");
    }

    @Override
    public Phrase visitIntervalOc(IntervalOc node) {
        return setter.fenced("(", node, "]");
    }

    @Override
    public Phrase visitIntervalCo(IntervalCo node) {
        return setter.fenced("[", node, ")");
    }
}
