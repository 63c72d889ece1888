package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Nums1Idioms;

/** Where MathML 2 has its own way with {@code nums1}. */
final class NativeNums1 extends Nums1Idioms {
    @Override
    public Idiom visitBasedInteger(BasedInteger node) {
        Idiom idiom = super.visitBasedInteger(node);
        // MathML 2 takes an untyped number for a real.
        if (idiom instanceof Idiom.Container number && number.element().attribute("type") == null) {
            number.element().addAttribute("type", "integer");
        }
        return idiom;
    }

    @Override
    public Idiom visitRational(Rational node) {
        return NativeForms.orElse(super.visitRational(node), () -> Arith1.divide(node.numerator(), node.denominator()));
    }
}
