package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.Fns2Visitor;
import dev.phrasebook.cd.fns2.Kernel;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.cd.fns2.RightCompose;
import dev.phrasebook.internal.notation.BigOperators;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code fns2}. */
record Fns2Notation(Typesetter setter) implements Fns2Visitor<Phrase> {
    @Override
    public Phrase visitKernel(Kernel node) {
        return setter.function("ker", node);
    }

    @Override
    public Phrase visitApplyToList(ApplyToList node) {
        return BigOperators.lifted(node, setter);
    }

    @Override
    public Phrase visitPredicateOnList(PredicateOnList node) {
        return BigOperators.lifted(node, setter);
    }

    @Override
    public Phrase visitRightCompose(RightCompose node) {
        return setter.set(Fns1.leftCompose(node.outer(), node.inner()));
    }
}
