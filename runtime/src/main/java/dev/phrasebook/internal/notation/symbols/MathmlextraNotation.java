package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.mathmlextra.Label;
import dev.phrasebook.cd.mathmlextra.LinkedAnnotation;
import dev.phrasebook.cd.mathmlextra.MathmlextraVisitor;
import dev.phrasebook.cd.mathmlextra.Number;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code mathmlextra}. */
record MathmlextraNotation(Typesetter setter) implements MathmlextraVisitor<Phrase> {
    @Override
    public Phrase visitLabel(Label node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitNumber(Number node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitLinkedAnnotation(LinkedAnnotation node) {
        return setter.named(node);
    }
}
