package dev.phrasebook.internal.eval;

import org.apache.commons.numbers.gamma.Gamma;

/**
 * Real functions that the JDK lacks, or defines differently from IEEE 754. Each returns NaN outside its domain.
 *
 * <p>The textbook formulas for the inverse functions overflow, or lose half their digits near 0 or 1. The versions here
 * use {@code log1p} and {@code atan2}, and subtract 1 only from the argument itself, which is exact near 1.
 */
final class RealFunctions {
    private static final double LN_2 = Math.log(2);

    /** Above this, x² + 1 rounds to x². */
    private static final double LARGE = 0x1p28;

    private RealFunctions() {}

    static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    static boolean isTrue(double value) {
        return value != 0;
    }

    /** Like {@code Math.pow}, but 1^NaN and (±1)^±∞ are 1, as in IEEE 754. Java gives NaN for them. */
    static double power(double base, double exponent) {
        double power = Math.pow(base, exponent);
        return Double.isNaN(power) && (base == 1 || (base == -1 && Double.isInfinite(exponent))) ? 1 : power;
    }

    /** Returns the real root. An odd root of a negative number is negative, and an even one is NaN. */
    static double root(double radicand, double degree) {
        return degree == 2 ? Math.sqrt(radicand) : higherRoot(radicand, degree);
    }

    private static double higherRoot(double radicand, double degree) {
        if (degree == 3) {
            return Math.cbrt(radicand);
        }
        if (radicand < 0 && Math.abs(degree % 2) == 1) {
            return -higherRoot(-radicand, degree);
        }
        // IEEE 754 defines every power of -INF. Return NaN instead, as for a finite negative number.
        if (radicand == Double.NEGATIVE_INFINITY && (1 / degree) % 1 != 0) {
            return Double.NaN;
        }
        // 1 / degree is rounded. One step of Newton's method removes the resulting error.
        double root = power(radicand, 1 / degree);
        double excess = Math.pow(root, degree) / radicand - 1;
        return Math.abs(excess) < 1e-9 && Math.abs(degree) > 1 ? root - root * (excess / degree) : root;
    }

    /** Returns the logarithm to a base. For an exact power of the base, such as 125 to base 5, it is a whole number. */
    static double log(double base, double operand) {
        if (base == 10) {
            return Math.log10(operand);
        }
        double quotient = Math.log(operand) / Math.log(base);
        double whole = Math.rint(quotient);
        return Math.abs(quotient - whole) < 1e-9 && Math.pow(base, whole) == operand ? whole : quotient;
    }

    static double trunc(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    /**
     * Divides and rounds towards zero. It is computed from the remainder so that the two agree: the quotient of 1 by
     * 0.1 is 9, although {@code 1 / 0.1} rounds up to 10.
     */
    static double quotient(double dividend, double divisor) {
        double remainder = dividend % divisor;
        return Double.isNaN(remainder) ? dividend / divisor : Math.rint((dividend - remainder) / divisor);
    }

    static double factorial(double x) {
        return Gamma.value(x + 1);
    }

    /** Euclid's algorithm on doubles, since the numbers may be too large for a long and {@code %} is exact. */
    static double gcd(double a, double b) {
        if (a % 1 != 0 || b % 1 != 0) {
            return Double.NaN;
        }
        double divisor = Math.abs(a);
        double rest = Math.abs(b);
        while (rest != 0) {
            double next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        return divisor;
    }

    static double lcm(double a, double b) {
        double divisor = gcd(a, b);
        return divisor == 0 ? 0 : Math.abs(a / divisor * b);
    }

    static double arcsec(double x) {
        return Math.atan2(sqrtOfSquareMinusOne(Math.abs(x)), Math.signum(x));
    }

    static double arccsc(double x) {
        return Math.atan2(Math.signum(x), sqrtOfSquareMinusOne(Math.abs(x)));
    }

    static double arccot(double x) {
        return Math.atan2(Math.copySign(1, x), Math.abs(x));
    }

    static double arcsinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(
                size > LARGE
                        ? Math.log(size) + LN_2
                        : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))),
                x);
    }

    static double arccosh(double x) {
        return arcsinh(sqrtOfSquareMinusOne(x));
    }

    static double arctanh(double x) {
        double size = Math.abs(x);
        return Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, x);
    }

    static double arccsch(double x) {
        return Math.abs(x) < 1 / LARGE ? Math.copySign(LN_2 - Math.log(Math.abs(x)), x) : arcsinh(1 / x);
    }

    static double arcsech(double x) {
        return x < 1 / LARGE ? LN_2 - Math.log(x) : arcsinh(Math.sqrt((1 - x) * (1 + x)) / x);
    }

    static double arccoth(double x) {
        return Math.abs(x) < 1 ? Double.NaN : Math.copySign(Math.log1p(2 / (Math.abs(x) - 1)) / 2, x);
    }

    /** The square root of x² - 1 for x ≥ 1, computed without overflow. */
    private static double sqrtOfSquareMinusOne(double x) {
        return Math.sqrt(x - 1) * Math.sqrt(x + 1);
    }
}
