package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.mathmlextra.Label;
import dev.phrasebook.cd.mathmlextra.LinkedAnnotation;
import dev.phrasebook.cd.mathmlextra.MathmlextraVisitor;
import dev.phrasebook.cd.mathmlextra.Number;
import dev.phrasebook.model.StringValue;

/** How MathML writes the symbols of {@code mathmlextra}. */
final class MathmlextraIdioms implements MathmlextraVisitor<Idiom> {
    @Override
    public Idiom visitLabel(Label node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNumber(Number node) {
        return node.type() instanceof StringValue type
                ? NumberProposals.divided(type.value(), node.parts(), node)
                : Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitLinkedAnnotation(LinkedAnnotation node) {
        return Idiom.AS_IT_STANDS;
    }
}
