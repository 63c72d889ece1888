package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.binders.BindersVisitor;
import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.binders.Conditional;

/** How MathML writes the symbols of {@code binders}. */
final class BindersIdioms implements BindersVisitor<Idiom> {
    @Override
    public Idiom visitConditional(Conditional node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitBodies(Bodies node) {
        return Idiom.AS_IT_STANDS;
    }
}
