package dev.phrasebook.internal.eval;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Numbers;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Folds constants exactly, as integers and fractions, so that {@code 3^40 % 41} loses no digits. Only integer literals
 * and results computed from them are exact. Each method returns null if there is no exact result, and the caller then
 * computes in doubles.
 */
final class ExactArithmetic {
    /** The maximum size of a numerator or a denominator, about 4,900 digits. It bounds the time of one operation. */
    static final int MOST_BITS = 1 << 14;

    /** The factorial of a larger number has more than {@link #MOST_BITS}. */
    private static final int LARGEST_FACTORIAL = 1_754;

    private ExactArithmetic() {}

    /** Returns the value of an integer literal in any base. A float, or a number with an exponent, is not exact. */
    static @Nullable Operand ofNumber(Expr<?> number) {
        if (number instanceof IntegerValue integer) {
            return whole(integer.value());
        }
        return number instanceof BasedInteger
                ? Numbers.toBigInteger(number).map(ExactArithmetic::whole).orElse(null)
                : null;
    }

    /** Applies an operator of one argument exactly. */
    static @Nullable Operand of(Expr<?> operator, Operand operand) {
        BigFraction x = operand.exact();
        BundledSymbol symbol = x == null ? null : BundledSymbol.of(operator);
        if (x == null || symbol == null) {
            return null;
        }
        return switch (symbol) {
            // A fraction has no negative zero, so the double is negated separately: -0 must give -0.0.
            case ARITH1_UNARY_MINUS -> Operand.exact(x.negate(), -operand.constant());
            case ARITH1_ABS -> bounded(x.abs());
            case ROUNDING1_FLOOR -> whole(rounded(x, RoundingMode.FLOOR));
            case ROUNDING1_CEILING -> whole(rounded(x, RoundingMode.CEILING));
            case ROUNDING1_TRUNC -> whole(rounded(x, RoundingMode.DOWN));
            case ROUNDING1_ROUND -> whole(rounded(x, RoundingMode.HALF_EVEN));
            case INTEGER1_FACTORIAL -> factorial(x);
            case LOGIC1_NOT -> Operand.truth(x.signum() == 0);
            default -> null;
        };
    }

    /** Applies an operator of two arguments exactly. */
    static @Nullable Operand of(Expr<?> operator, Operand left, Operand right) {
        BigFraction a = left.exact();
        BigFraction b = right.exact();
        BundledSymbol symbol = a == null || b == null ? null : BundledSymbol.of(operator);
        if (a == null || b == null || symbol == null) {
            return null;
        }
        return switch (symbol) {
            case ARITH1_PLUS -> bounded(a.add(b));
            case ARITH1_MINUS -> bounded(a.subtract(b));
            case ARITH1_TIMES -> bounded(a.multiply(b));
            case ARITH1_DIVIDE, NUMS1_RATIONAL -> b.signum() == 0 ? null : bounded(a.divide(b));
            case ARITH1_POWER -> isWhole(b) ? power(a, toInteger(b)) : null;
            case INTEGER1_QUOTIENT -> b.signum() == 0 ? null : whole(quotient(a, b));
            case INTEGER1_REMAINDER -> b.signum() == 0 ? null : bounded(a.subtract(b.multiply(quotient(a, b))));
            case INTEGER1_FACTOROF -> Operand.truth(b.signum() == 0 || (a.signum() != 0 && isWhole(b.divide(a))));
            case ARITH1_GCD -> isWhole(a) && isWhole(b) ? whole(toInteger(a).gcd(toInteger(b))) : null;
            case ARITH1_LCM -> isWhole(a) && isWhole(b) ? whole(lcm(toInteger(a), toInteger(b))) : null;
            case MINMAX1_MIN -> bounded(compare(a, b) <= 0 ? a : b);
            case MINMAX1_MAX -> bounded(compare(a, b) >= 0 ? a : b);
            case RELATION1_EQ -> Operand.truth(compare(a, b) == 0);
            case RELATION1_NEQ -> Operand.truth(compare(a, b) != 0);
            case RELATION1_LT -> Operand.truth(compare(a, b) < 0);
            case RELATION1_LEQ -> Operand.truth(compare(a, b) <= 0);
            case RELATION1_GT -> Operand.truth(compare(a, b) > 0);
            case RELATION1_GEQ -> Operand.truth(compare(a, b) >= 0);
            default -> null;
        };
    }

    /**
     * Counts the integers from lower to upper, inclusive. A count too large for a double becomes the largest double, so
     * that it is not mistaken for an infinite range.
     */
    static @Nullable Operand countOfIntegers(Operand lower, Operand upper) {
        BigFraction from = lower.exact();
        BigFraction to = upper.exact();
        if (from == null || to == null) {
            return null;
        }
        BigInteger count = rounded(to, RoundingMode.FLOOR)
                .subtract(rounded(from, RoundingMode.CEILING))
                .add(BigInteger.ONE);
        return Operand.constant(Math.min(Math.max(count.doubleValue(), 0), Double.MAX_VALUE));
    }

    private static int compare(BigFraction a, BigFraction b) {
        return a.subtract(b).signum();
    }

    private static @Nullable Operand power(BigFraction base, BigInteger exponent) {
        if (base.signum() == 0) {
            return exponent.signum() < 0 ? null : whole(exponent.signum() == 0 ? BigInteger.ONE : BigInteger.ZERO);
        }
        // Each factor adds at least this many bits, so an oversized power is rejected without computing it. It is 0
        // only for a base of 1 or -1.
        int leastBitsAFactor = bitsOf(base) - 1;
        if (leastBitsAFactor == 0) {
            return bounded(exponent.testBit(0) ? base : BigFraction.ONE);
        }
        return exponent.abs().compareTo(BigInteger.valueOf(MOST_BITS / leastBitsAFactor)) > 0
                ? null
                : bounded(base.pow(exponent.intValue()));
    }

    private static @Nullable Operand factorial(BigFraction x) {
        if (!isWhole(x) || x.signum() < 0 || x.doubleValue() > LARGEST_FACTORIAL) {
            return null;
        }
        BigInteger product = BigInteger.ONE;
        for (int factor = x.intValue(); factor > 1; factor--) {
            product = product.multiply(BigInteger.valueOf(factor));
        }
        return whole(product);
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.signum() == 0 ? a : a.divide(a.gcd(b)).multiply(b).abs();
    }

    private static BigInteger quotient(BigFraction a, BigFraction b) {
        return toInteger(a.divide(b));
    }

    private static BigInteger rounded(BigFraction x, RoundingMode mode) {
        return x.bigDecimalValue(0, mode).toBigInteger();
    }

    private static boolean isWhole(BigFraction x) {
        return x.getDenominator().abs().equals(BigInteger.ONE);
    }

    /** Rounds towards zero. */
    private static BigInteger toInteger(BigFraction x) {
        return x.getNumerator().divide(x.getDenominator());
    }

    private static int bitsOf(BigFraction x) {
        return Math.max(
                x.getNumerator().abs().bitLength(), x.getDenominator().abs().bitLength());
    }

    private static @Nullable Operand whole(BigInteger value) {
        return value.bitLength() > MOST_BITS ? null : Operand.exact(BigFraction.of(value), value.doubleValue());
    }

    /** Returns the fraction as an exact operand, or null if it has more than {@link #MOST_BITS}. */
    private static @Nullable Operand bounded(BigFraction value) {
        return bitsOf(value) > MOST_BITS ? null : Operand.exact(value, value.doubleValue());
    }
}
