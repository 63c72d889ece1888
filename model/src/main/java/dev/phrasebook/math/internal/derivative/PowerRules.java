package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.internal.derivative.Tidy.ZERO;
import static dev.phrasebook.math.internal.derivative.Tidy.product;

import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.nums1.E;
import dev.phrasebook.cd.nums1.Pi;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;

/** Differentiates powers and roots. The textbook rules give NaN at a base of 0 or less, so these add guards. */
record PowerRules(Differentiation differentiation) {
    /** Differentiates u^v as v * u^(v - 1) * du + u^v * ln(u) * dv. */
    Expr<?> of(Power power) {
        Expr<?> byExponent =
                steep(power.exponent(), dv -> product(dv).times(power).times(Tidy.ln(power.base())));
        return new TidySum()
                .plus(byBase(power))
                .plus(unlessZero(power, power.base(), byExponent))
                .toExpr();
    }

    /** Differentiates r, the nth root of u, as the term for du minus r * ln(u) * dn / n^2. */
    Expr<?> of(Root root) {
        Expr<?> degree = root.degree();
        Expr<?> byRadicand = steep(root.radicand(), du -> byRadicand(root, du));
        Expr<?> byDegree = steep(
                degree,
                dv -> product(dv)
                        .times(root)
                        .times(Tidy.ln(root.radicand()))
                        .over(degree)
                        .over(degree));
        return new TidySum()
                .plus(byRadicand)
                .minus(unlessZero(root, root.radicand(), byDegree))
                .toExpr();
    }

    /**
     * Multiplies du by the slope of r, the nth root of u. For a negative u the rule depends on the degree:
     * {@code 1 / (n * r^(n - 1))} holds only for a whole n, and {@code u^(1/n - 1) / n} only for an n such as 1/2.
     */
    private static TidyProduct byRadicand(Root root, Expr<?> du) {
        Expr<?> degree = root.degree();
        Expr<?> radicand = root.radicand();
        Coefficient number = Coefficient.ignoringUnits(degree);
        if (number != null && !number.isWhole()) {
            Expr<?> exponent = product(Tidy.ONE).over(number.toExpr()).toExpr();
            return product(du).over(degree).times(Tidy.power(radicand, Tidy.minusOne(exponent)));
        }
        Expr<?> divisor = Tidy.power(root, Tidy.minusOne(degree));
        if (number == null) {
            // An unknown degree may or may not be whole. For a negative u, use r / (n * u), which holds for both.
            Expr<?> quotient = product(radicand).over(root).toExpr();
            divisor = Tidy.either(quotient, Relation1.lt(root.radicand(), ZERO), divisor);
        }
        return product(du).over(degree).over(divisor);
    }

    /** Builds the term v * u^(v - 1) * du of the derivative of u^v. */
    private Expr<?> byBase(Power power) {
        Coefficient number = Coefficient.ignoringUnits(power.exponent());
        Expr<?> exponent = number == null ? power.exponent() : number.toExpr();
        ChainRule.Slope slope =
                du -> product(exponent).times(du).times(Tidy.power(power.base(), Tidy.minusOne(exponent)));
        boolean mayBeBetweenZeroAndOne = number == null
                || (number.signum() > 0 && number.plus(Coefficient.MINUS_ONE).signum() < 0);
        Expr<?> derivative = mayBeBetweenZeroAndOne
                ? steep(power.base(), slope)
                : ChainRule.of(differentiation.ofTerm(power.base()), slope);
        // 0 * x^-1 is NaN at x = 0, where the derivative of x^0 is 0.
        return differentiation.mayPassThroughZero(exponent)
                ? Tidy.either(ZERO, Relation1.eq(exponent, ZERO), derivative)
                : derivative;
    }

    private Expr<?> steep(Expr<?> operand, ChainRule.Slope slope) {
        return ChainRule.ofSteep(differentiation.ofTerm(operand), slope, differentiation::mayPassThroughZero);
    }

    /**
     * Guards the term with ln(u), unless the base u cannot be 0. The power 0^v is 0 for every positive v, so its
     * derivative is 0, but 0^v * ln(0) is NaN.
     */
    private static Expr<?> unlessZero(Expr<?> power, Expr<?> base, Expr<?> derivative) {
        Expr<?> bare = Attribution.strip(base);
        boolean isNeverZero = bare instanceof E
                || bare instanceof Pi
                || bare instanceof Exp
                || (Coefficient.ignoringUnits(base) != null && !Tidy.isZero(base));
        return isNeverZero ? derivative : Tidy.either(ZERO, Relation1.eq(power, ZERO), derivative);
    }
}
