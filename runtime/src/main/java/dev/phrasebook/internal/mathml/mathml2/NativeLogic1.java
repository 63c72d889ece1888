package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Logic1Idioms;

/** Where MathML 2 has its own way with {@code logic1}. */
final class NativeLogic1 extends Logic1Idioms {
    @Override
    public Idiom visitNand(Nand node) {
        return Idiom.instead(Logic1.not(Logic1.and(node.operands())));
    }

    @Override
    public Idiom visitXnor(Xnor node) {
        return Idiom.instead(Logic1.not(Logic1.xor(node.operands())));
    }

    @Override
    public Idiom visitNor(Nor node) {
        return Idiom.instead(Logic1.not(Logic1.or(node.operands())));
    }
}
