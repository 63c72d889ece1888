package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.mathmlkeys.AlternateRepresentation;
import dev.phrasebook.cd.mathmlkeys.Contentequiv;
import dev.phrasebook.cd.mathmlkeys.MathmlkeysVisitor;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code mathmlkeys}. */
record MathmlkeysNotation(Typesetter setter) implements MathmlkeysVisitor<Phrase> {
    @Override
    public Phrase visitAlternateRepresentation(AlternateRepresentation node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitContentequiv(Contentequiv node) {
        return setter.named(node);
    }
}
