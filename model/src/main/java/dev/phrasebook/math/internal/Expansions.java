package dev.phrasebook.math.internal;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.RightCompose;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;

/** Says in everyday symbols what a rarer one means, for a notation or a format that lacks the rarer one. */
public final class Expansions {
    private Expansions() {}

    /** a + b i */
    public static Expr<? extends Sort.Arithmetic> of(ComplexCartesian number) {
        return Arith1.plus(number.real(), Arith1.times(number.imaginary(), Nums1.I));
    }

    /** r exp(θ i) */
    public static Expr<? extends Sort.Arithmetic> of(ComplexPolar number) {
        return Arith1.times(number.modulus(), Transc1.exp(Arith1.times(number.angle(), Nums1.I)));
    }

    public static Expr<? extends Sort.Truth> of(Nand claim) {
        return Logic1.not(Logic1.and(claim.operands()));
    }

    public static Expr<? extends Sort.Truth> of(Nor claim) {
        return Logic1.not(Logic1.or(claim.operands()));
    }

    public static Expr<? extends Sort.Truth> of(Xnor claim) {
        return Logic1.not(Logic1.xor(claim.operands()));
    }

    public static Expr<? extends Sort.Function> of(RightCompose function) {
        return Fns1.leftCompose(function.outer(), function.inner());
    }
}
