package dev.phrasebook.math.internal.derivative;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a product as a person would write it: one number in front, each factor once with its exponent, and one
 * fraction bar. So {@code x * 3 * (2 / y) * x} becomes {@code 6 * x^2 / y}. It multiplies out no bracket, and never
 * looks inside a function.
 *
 * <p>It is mutable: {@code times}, {@code over} and {@code negated} change this product and return it.
 */
final class TidyProduct {
    /**
     * The limit on the factors or terms that are merged into one product or sum. A longer one stays in brackets, or
     * else each level of a deep formula would copy all the factors below it.
     */
    static final int MOST_MERGED = 32;

    /** How many levels of nested products and quotients are flattened. */
    private static final int MOST_LEVELS = 8;

    private Coefficient coefficient = Coefficient.ONE;

    /** The exponent of each factor, which is negative for a factor of the denominator. */
    private final Map<Expr<?>, Coefficient> exponents = new LinkedHashMap<>();

    TidyProduct times(Expr<?> factor) {
        include(factor, /* isAbove= */ true, MOST_LEVELS);
        return this;
    }

    TidyProduct times(Coefficient number) {
        coefficient = coefficient.times(number);
        return this;
    }

    TidyProduct over(Expr<?> divisor) {
        include(divisor, /* isAbove= */ false, MOST_LEVELS);
        return this;
    }

    TidyProduct negated() {
        return times(Coefficient.MINUS_ONE);
    }

    Coefficient coefficient() {
        return coefficient;
    }

    /** Returns the factors with their exponents. Two products with equal maps differ only in their coefficients. */
    Map<Expr<?>, Coefficient> factors() {
        return exponents;
    }

    Expr<?> toExpr() {
        return toExpr(coefficient);
    }

    /** Builds the product of these factors with another coefficient. */
    Expr<?> toExpr(Coefficient number) {
        if (number.signum() == 0) {
            return Tidy.ZERO;
        }
        List<Expr<? extends Sort.Arithmetic>> above = side(1);
        if (above.isEmpty() || number.numerator().abs().compareTo(BigDecimal.ONE) != 0) {
            above.add(0, number.numeratorToExpr());
        } else if (number.signum() < 0) {
            // The minus goes on the first factor, which is how infix reads -x * y.
            above.set(0, Arith1.unaryMinus(above.get(0)));
        }
        List<Expr<? extends Sort.Arithmetic>> below = side(-1);
        if (!number.denominator().equals(BigInteger.ONE)) {
            below.add(0, Literals.integer(number.denominator()));
        }
        return below.isEmpty() ? joined(above) : Arith1.divide(joined(above), joined(below));
    }

    /**
     * Adds a factor to the numerator, if {@code isAbove}, or else to the denominator, flattening up to so many levels.
     */
    private void include(Expr<?> factor, boolean isAbove, int levels) {
        if (fold(factor, isAbove)) {
            return;
        }
        if (levels > 0 && factor instanceof UnaryMinus negation) {
            negated().include(negation.operand(), isAbove, levels - 1);
        } else if (levels > 0 && factor instanceof Divide quotient && exponents.size() < MOST_MERGED) {
            include(quotient.dividend(), isAbove, levels - 1);
            include(quotient.divisor(), !isAbove, levels - 1);
        } else if (levels > 0
                && factor instanceof Times product
                && exponents.size() + product.factors().size() < MOST_MERGED) {
            product.factors().forEach(inner -> include(inner, isAbove, levels - 1));
        } else {
            Coefficient stated = factor instanceof Power power ? Coefficient.ignoringUnits(power.exponent()) : null;
            if (stated != null && stated.is(1) && levels > 0) {
                include(((Power) factor).base(), isAbove, levels - 1);
            } else if (stated != null) {
                raise(((Power) factor).base(), stated, isAbove);
            } else {
                raise(factor, Coefficient.ONE, isAbove);
            }
        }
    }

    /**
     * Absorbs a factor that is a number, and returns whether it did. A decimal divisor gives only its sign to the
     * coefficient.
     */
    private boolean fold(Expr<?> factor, boolean isAbove) {
        Coefficient number = isAbove && Tidy.isZero(factor)
                ? Coefficient.ZERO
                : Coefficient.of(
                        isSumOfNumbers(factor) ? new TidySum().plus(factor).toExpr() : factor);
        Coefficient multiplier = number == null || isAbove ? number : number.reciprocal();
        if (multiplier != null) {
            times(multiplier);
            return true;
        }
        if (number != null && number.signum() < 0) {
            negated().raise(number.negate().toExpr(), Coefficient.ONE, isAbove);
            return true;
        }
        return false;
    }

    /** Multiplies or divides by a power, by adding to the exponent of its base. (x^2)^3 counts as x^6. */
    private void raise(Expr<?> base, Coefficient exponent, boolean isAbove) {
        Coefficient inner = base instanceof Power power ? Coefficient.ignoringUnits(power.exponent()) : null;
        if (inner != null && inner.isWhole() && exponent.isWhole() && !(((Power) base).base() instanceof Power)) {
            raise(((Power) base).base(), inner.times(exponent), isAbove);
            return;
        }
        // Adding to zero drops the exponent's spelling, so that x^2 and x^2.0 count as equal.
        Coefficient total = exponents.getOrDefault(base, Coefficient.ZERO).plus(isAbove ? exponent : exponent.negate());
        if (total.signum() == 0) {
            exponents.remove(base);
        } else {
            exponents.put(base, total);
        }
    }

    /**
     * Builds the factors of the numerator for the sign 1, or of the denominator for -1. They are sorted by
     * {@link #rank}, and otherwise keep their order.
     */
    private List<Expr<? extends Sort.Arithmetic>> side(int sign) {
        List<Expr<?>> bases = new ArrayList<>(exponents.keySet());
        bases.sort(Comparator.comparingInt(TidyProduct::rank));
        List<Expr<? extends Sort.Arithmetic>> factors = new ArrayList<>();
        for (Expr<?> base : bases) {
            Coefficient exponent = requireNonNull(exponents.get(base));
            if (exponent.signum() == sign) {
                factors.add(Tidy.power(base, exponent.abs().toExpr()).asArithmetic());
            }
        }
        return factors;
    }

    /**
     * Returns the sort key of a factor. Numbers that could not be folded come first, then constants, then variables,
     * and then the rest, as in {@code 3 mV * pi * x * sin(x)}.
     */
    private static int rank(Expr<?> base) {
        Expr<?> bare = Attribution.strip(base);
        return NumberForm.of(bare).isPresent() ? 0 : bare instanceof Symbol<?> ? 1 : bare.depth() == 0 ? 2 : 3;
    }

    private static boolean isSumOfNumbers(Expr<?> factor) {
        return (factor instanceof Plus || factor instanceof Minus)
                && factor.children().stream().skip(1).allMatch(term -> Coefficient.of(term) != null);
    }

    private static Expr<? extends Sort.Arithmetic> joined(List<Expr<? extends Sort.Arithmetic>> factors) {
        return factors.size() == 1 ? factors.get(0) : Arith1.times(factors);
    }
}
