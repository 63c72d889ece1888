package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.mathmlkeys.AlternateRepresentation;
import dev.phrasebook.cd.mathmlkeys.Contentequiv;
import dev.phrasebook.cd.mathmlkeys.MathmlkeysVisitor;

/** How MathML writes the symbols of {@code mathmlkeys}. */
final class MathmlkeysIdioms implements MathmlkeysVisitor<Idiom> {
    @Override
    public Idiom visitAlternateRepresentation(AlternateRepresentation node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitContentequiv(Contentequiv node) {
        return Idiom.AS_IT_STANDS;
    }
}
