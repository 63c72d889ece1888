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
 * The values of literal numbers: integers, floats, and {@code bigfloat}, {@code rational},
 * {@code based_integer} and {@code based_float} of literals. Attributions, such as units, are looked through. Nothing else is evaluated.
 */
public final class Numbers {
    /** A larger power could not be computed in reasonable time. */
    private static final int LARGEST_EXPONENT = 1_000_000;

    private Numbers() {}

    /** The value, if it is a whole number that fits. */
    public static OptionalLong toLong(Expr<?> expr) {
        return toBigInteger(expr)
                .filter(value -> value.bitLength() < Long.SIZE)
                .map(value -> OptionalLong.of(value.longValue()))
                .orElse(OptionalLong.empty());
    }

    /** The value, if it is a whole number. One with an exponent of more than a million is left out. */
    public static Optional<BigInteger> toBigInteger(Expr<?> expr) {
        return withModestExponent(expr)
                .filter(value -> new BigDecimal(value.toBigInteger()).compareTo(value) == 0)
                .map(BigDecimal::toBigInteger);
    }

    /** The value, if a decimal holds it exactly. A float counts as the shortest decimal that gives it. */
    public static Optional<BigDecimal> toBigDecimal(Expr<?> expr) {
        return value(expr, MathContext.UNLIMITED);
    }

    /**
     * The exact value, also of a fraction such as 1/3 that no decimal holds. A float counts as the shortest decimal that gives it. A number
     * with an exponent of more than a million is left out, and so is one in another base that has no finite decimal.
     */
    public static Optional<Fraction> toFraction(Expr<?> expr) {
        return DeepStack.call(expr.depth(), () -> fractionOf(expr));
    }

    /** The nearest double. */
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

    /** The value, unless writing it out in digits would take too long. */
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

    /** Before JDK 19, Double.toString sometimes gives more digits than this. */
    private static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        // A normal double gives back any decimal of up to 15 digits when it is rounded to 15, so fewer need not be
        // tried.
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            if (rounded.doubleValue() == value) {
                return rounded;
            }
        }
    }
}
