package dev.phrasebook.model;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.nums1.BasedFloat;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.model.internal.DeepStack;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Converts literal numbers to Java numbers.
 *
 * <pre>{@code
 * Numbers.toLong(real(3.0));              // OptionalLong[3]
 * Numbers.toDouble(rational(1, 4));       // OptionalDouble[0.25]
 * Numbers.toBigDecimal(rational(1, 3));   // empty: no decimal is exactly 1/3
 * Numbers.toLong(plus(1, 2));             // empty: a sum is not a literal
 * }</pre>
 *
 * <p>A literal number is an {@link IntegerValue}, a {@link FloatValue}, or one of these symbols applied to literals:
 * {@code bigfloat} (significand, radix and exponent), {@code rational}, {@code based_integer} and {@code based_float}
 * (a radix and a string of digits). Attributions, such as units, are ignored. For any other object the result is empty:
 * nothing is evaluated.
 *
 * <p>A float counts as the shortest decimal that rounds to it, so the float 0.1 is exactly 1/10. Only {@link #toDouble}
 * has a result for an infinite float or NaN.
 */
public final class Numbers {
    /** A power with a larger exponent could not be computed in reasonable time. */
    private static final int LARGEST_EXPONENT = 1_000_000;

    private Numbers() {}

    /** Returns the value if it is a whole number that fits in a {@code long}, and otherwise empty. */
    public static OptionalLong toLong(Expr<?> expr) {
        return toBigInteger(expr)
                .filter(value -> value.bitLength() < Long.SIZE)
                .map(value -> OptionalLong.of(value.longValue()))
                .orElse(OptionalLong.empty());
    }

    /**
     * Returns the value if it is a whole number, and otherwise empty. It is also empty if the number's exponent is
     * beyond a million.
     */
    public static Optional<BigInteger> toBigInteger(Expr<?> expr) {
        return withModestExponent(expr)
                .filter(value -> new BigDecimal(value.toBigInteger()).compareTo(value) == 0)
                .map(BigDecimal::toBigInteger);
    }

    /** Returns the value if a finite decimal represents it exactly, and otherwise empty. */
    public static Optional<BigDecimal> toBigDecimal(Expr<?> expr) {
        return value(expr, MathContext.UNLIMITED);
    }

    /**
     * Returns the exact value, even of a fraction such as 1/3 that has no finite decimal. The result is empty if the
     * number's exponent is beyond a million, or if it is written in another radix and has no finite decimal.
     */
    public static Optional<Fraction> toFraction(Expr<?> expr) {
        return DeepStack.call(expr.depth(), () -> fractionOf(expr));
    }

    /** Returns the {@code double} nearest to the value, which is infinite if the value is too large. */
    public static OptionalDouble toDouble(Expr<?> expr) {
        if (Attribution.strip(expr) instanceof FloatValue real) {
            return OptionalDouble.of(real.value());
        }
        if (expr instanceof IntegerValue integer) {
            return OptionalDouble.of(integer.value().doubleValue());
        }
        return toBigDecimal(expr)
                .or(() -> value(expr, new MathContext(60)))
                .map(value -> OptionalDouble.of(value.doubleValue()))
                .orElse(OptionalDouble.empty());
    }

    /** Returns the exact value, or empty if its exponent is so large that computing all its digits would be slow. */
    private static Optional<BigDecimal> withModestExponent(Expr<?> expr) {
        return toBigDecimal(expr).filter(value -> Math.abs((long) value.scale()) <= LARGEST_EXPONENT);
    }

    private static Optional<Fraction> fractionOf(Expr<?> attributed) {
        Expr<?> expr = Attribution.strip(attributed);
        if (expr instanceof Rational quotient) {
            return fractionOf(quotient.numerator())
                    .flatMap(above -> fractionOf(quotient.denominator())
                            .filter(below -> below.numerator().signum() != 0)
                            .map(below -> new Fraction(
                                    above.numerator().multiply(below.denominator()),
                                    above.denominator().multiply(below.numerator()))));
        }
        return withModestExponent(expr)
                .map(value -> value.scale() > 0
                        ? new Fraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()))
                        : new Fraction(value.toBigInteger(), BigInteger.ONE));
    }

    private static Optional<BigDecimal> value(Expr<?> expr, MathContext precision) {
        try {
            return DeepStack.call(expr.depth(), () -> Optional.of(evaluate(expr, precision)));
        } catch (ArithmeticException | NumberFormatException noSuchValue) {
            return Optional.empty();
        }
    }

    /**
     * Computes the value of a literal, rounding each division to the given precision.
     *
     * @throws ArithmeticException if the object is not a literal, or has no value at this precision
     * @throws NumberFormatException if a float is not finite, or digits do not fit their radix
     */
    private static BigDecimal evaluate(Expr<?> attributed, MathContext precision) {
        Expr<?> expr = Attribution.strip(attributed);
        if (expr instanceof IntegerValue integer) {
            return new BigDecimal(integer.value());
        }
        if (expr instanceof FloatValue real) {
            return shortest(real.value());
        }
        if (expr instanceof Rational fraction) {
            return evaluate(fraction.numerator(), precision)
                    .divide(evaluate(fraction.denominator(), precision), precision);
        }
        if (expr instanceof BasedInteger based && based.digits() instanceof StringValue digits) {
            return new BigDecimal(new BigInteger(
                    digits.value().strip(), evaluate(based.radix(), precision).intValueExact()));
        }
        if (expr instanceof BasedFloat based && based.digits() instanceof StringValue digits) {
            int radix = evaluate(based.radix(), precision).intValueExact();
            String text = digits.value().strip();
            int places = text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
            return scale(
                    new BigDecimal(new BigInteger(text.replaceFirst("\\.", ""), radix)),
                    BigDecimal.valueOf(radix),
                    -places,
                    precision);
        }
        if (expr instanceof Bigfloat number) {
            return scale(
                    evaluate(number.significand(), precision),
                    evaluate(number.radix(), precision),
                    evaluate(number.exponent(), precision).intValueExact(),
                    precision);
        }
        throw new ArithmeticException("not a literal number");
    }

    /** Returns {@code significand * radix^exponent}. */
    private static BigDecimal scale(BigDecimal significand, BigDecimal radix, int exponent, MathContext precision) {
        if (radix.compareTo(BigDecimal.TEN) == 0) {
            return significand.scaleByPowerOfTen(exponent);
        }
        if (Math.abs((long) exponent) > LARGEST_EXPONENT) {
            throw new ArithmeticException("exponent out of range");
        }
        BigDecimal power = radix.pow(Math.abs(exponent));
        return exponent < 0 ? significand.divide(power, precision) : significand.multiply(power);
    }

    /** Returns the shortest decimal that rounds to the value. Before JDK 19, Double.toString may give more digits. */
    private static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        // Any decimal of up to 15 digits survives a round trip through a normal double, so start at 15 digits.
        // A subnormal double has less precision.
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            if (rounded.doubleValue() == value) {
                return rounded;
            }
        }
    }
}
