package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.limit1.BothSides;
import dev.phrasebook.cd.limit1.Limit;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Limit1Idioms;

/** Where MathML 2 has its own way with {@code limit1}. */
final class NativeLimit1 extends Limit1Idioms {
    @Override
    public Idiom visitLimit(Limit node) {
        return Heuristics.guessVariable(
                node,
                () -> node.direction() instanceof BothSides
                        ? Idiom.instead(Limit1.limit(node.point(), Limit1.NULL, node.function()))
                        : super.visitLimit(node));
    }
}
