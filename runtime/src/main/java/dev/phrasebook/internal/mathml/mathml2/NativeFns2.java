package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.RightCompose;
import dev.phrasebook.internal.mathml.idioms.Fns2Idioms;
import dev.phrasebook.internal.mathml.idioms.Idiom;

/** Where MathML 2 has its own way with {@code fns2}. */
final class NativeFns2 extends Fns2Idioms {
    @Override
    public Idiom visitRightCompose(RightCompose node) {
        return Idiom.instead(Fns1.leftCompose(node.outer(), node.inner()));
    }
}
