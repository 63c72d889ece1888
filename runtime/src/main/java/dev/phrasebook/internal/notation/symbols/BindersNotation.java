package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.binders.BindersVisitor;
import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.binders.Conditional;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code binders}. */
record BindersNotation(Typesetter setter) implements BindersVisitor<Phrase> {
    @Override
    public Phrase visitConditional(Conditional node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitBodies(Bodies node) {
        return setter.named(node);
    }
}
