package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.s_data1.Mean;
import dev.phrasebook.cd.s_data1.Median;
import dev.phrasebook.cd.s_data1.Mode;
import dev.phrasebook.cd.s_data1.Moment;
import dev.phrasebook.cd.s_data1.SData1Visitor;
import dev.phrasebook.cd.s_data1.Sdev;
import dev.phrasebook.cd.s_data1.Variance;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code s_data1}. */
record SData1Notation(Typesetter setter) implements SData1Visitor<Phrase> {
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
    public Phrase visitMode(Mode node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitMedian(Median node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitMoment(Moment node) {
        return setter.moment(node);
    }
}
