package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.arith1.Product;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.internal.mathml.idioms.Arith1Idioms;
import dev.phrasebook.internal.mathml.idioms.Idiom;

/** Where MathML 2 has its own way with {@code arith1}. */
final class NativeArith1 extends Arith1Idioms {
    @Override
    public Idiom visitSum(Sum node) {
        return Heuristics.guessVariable(node, () -> super.visitSum(node));
    }

    @Override
    public Idiom visitProduct(Product node) {
        return Heuristics.guessVariable(node, () -> super.visitProduct(node));
    }
}
