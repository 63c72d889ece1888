package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.s_dist1.Mean;
import dev.phrasebook.cd.s_dist1.Moment;
import dev.phrasebook.cd.s_dist1.SDist1Visitor;
import dev.phrasebook.cd.s_dist1.Sdev;
import dev.phrasebook.cd.s_dist1.Variance;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code s_dist1}. */
record SDist1Notation(Typesetter setter) implements SDist1Visitor<Phrase> {
    @Override
    public Phrase visitMean(Mean node) {
        return setter.fenced("⟨", node, "⟩");
    }

    @Override
    public Phrase visitSdev(Sdev node) {
        return setter.function("σ", node);
    }

    @Override
    public Phrase visitVariance(Variance node) {
        return Phrases.superscript(setter.function("σ", node), Names.number("2").box());
    }

    @Override
    public Phrase visitMoment(Moment node) {
        return setter.moment(node);
    }
}
