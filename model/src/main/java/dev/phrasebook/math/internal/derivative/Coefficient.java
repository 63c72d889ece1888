package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Sort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A number that can be folded, as the coefficient of a product or as an exponent: an integer or a decimal, divided by a
 * positive integer. Arithmetic is decimal, so 3 * 0.1 is exactly 0.3.
 *
 * @param numerator has the scale 0 if it is to be written as an integer
 * @param spelling the literal that the user wrote for the magnitude of the numerator, such as {@code 1e-3}; null once
 *     arithmetic has changed the magnitude
 */
record Coefficient(
        BigDecimal numerator,
        BigInteger denominator,
        @Nullable Expr<?> spelling) {
    static final Coefficient ZERO = of(0);
    static final Coefficient ONE = of(1);
    static final Coefficient MINUS_ONE = of(-1);

    /** A whole decimal with more digits than this, such as 6e23, is written with an exponent. */
    private static final int MOST_DIGITS_SPELLED_OUT = 15;

    /** Numbers down to 0.0001 are written plainly, and smaller ones with an exponent. */
    private static final int LEAST_PLAIN_EXPONENT = -4;

    /** A power of this value or more, such as 10^12, stays a power. */
    private static final double LEAST_UNFOLDED_POWER = 1e9;

    /** A term that is deeper than this is never treated as a number. This depth is enough for {@code -(1 / 3)}. */
    private static final int DEEPEST_NUMBER = 4;

    static Coefficient of(int whole) {
        return new Coefficient(BigDecimal.valueOf(whole), BigInteger.ONE, null);
    }

    /**
     * Returns the value of a finite literal, or of a negation, fraction or small power of such literals. Returns null
     * for any other term, and for a number with units other than "dimensionless".
     */
    static @Nullable Coefficient of(Expr<?> term) {
        return of(term, /* ignoresUnits= */ false);
    }

    /** As {@link #of(Expr)}, but it accepts any units. That suits an exponent, and a test for zero. */
    static @Nullable Coefficient ignoringUnits(Expr<?> term) {
        return of(term, /* ignoresUnits= */ true);
    }

    int signum() {
        return numerator.signum();
    }

    boolean is(int whole) {
        return denominator.equals(BigInteger.ONE) && numerator.compareTo(BigDecimal.valueOf(whole)) == 0;
    }

    Coefficient negate() {
        return new Coefficient(numerator.negate(), denominator, spelling);
    }

    Coefficient abs() {
        return signum() < 0 ? negate() : this;
    }

    Coefficient plus(Coefficient other) {
        return reduced(
                numerator
                        .multiply(new BigDecimal(other.denominator))
                        .add(other.numerator.multiply(new BigDecimal(denominator))),
                denominator.multiply(other.denominator));
    }

    Coefficient times(Coefficient other) {
        if (abs().is(1) || other.abs().is(1)) {
            Coefficient kept = abs().is(1) ? other : this;
            return signum() * other.signum() < 0 ? kept.abs().negate() : kept.abs();
        }
        return reduced(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /**
     * Returns 1 divided by this number. Returns null for zero, and for a decimal, so that {@code x / 6.8} stays as it
     * is.
     */
    @Nullable
    Coefficient reciprocal() {
        if (signum() == 0 || numerator.scale() != 0) {
            return null;
        }
        BigInteger sign = BigInteger.valueOf(signum());
        return new Coefficient(
                new BigDecimal(denominator.multiply(sign)),
                numerator.toBigInteger().abs(),
                null);
    }

    /** Builds the numerator: in the user's spelling if it is positive, or else as an integer, a float or m × 10^e. */
    Expr<? extends Sort.Arithmetic> numeratorToExpr() {
        if (spelling != null && signum() > 0) {
            return spelling.asArithmetic();
        }
        if (numerator.scale() == 0) {
            return Literals.integer(numerator.toBigInteger());
        }
        int exponent = numerator.precision() - numerator.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent < MOST_DIGITS_SPELLED_OUT) {
            return Literals.real(numerator.doubleValue());
        }
        BigDecimal significand = numerator.scaleByPowerOfTen(-exponent);
        return Bigfloat1.bigfloat(
                significand.scale() == 0
                        ? Literals.integer(significand.toBigInteger())
                        : Literals.real(significand.doubleValue()),
                Literals.integer(10),
                Literals.integer(exponent));
    }

    Expr<? extends Sort.Arithmetic> toExpr() {
        return denominator.equals(BigInteger.ONE)
                ? numeratorToExpr()
                : Arith1.divide(numeratorToExpr(), Literals.integer(denominator));
    }

    private static @Nullable Coefficient of(Expr<?> term, boolean ignoresUnits) {
        Expr<?> bare = Attribution.strip(term);
        if (bare.depth() > DEEPEST_NUMBER || (!ignoresUnits && hasDimension(term))) {
            return null;
        }
        if (bare instanceof UnaryMinus negated) {
            Coefficient operand = of(negated.operand(), ignoresUnits);
            return operand == null ? null : operand.negate();
        }
        if (bare instanceof Divide || bare instanceof Rational) {
            Coefficient above = of(((Application<?>) bare).arguments().get(0), ignoresUnits);
            Coefficient below = of(((Application<?>) bare).arguments().get(1), ignoresUnits);
            Coefficient reciprocal = below == null ? null : below.reciprocal();
            return above == null || reciprocal == null ? null : above.times(reciprocal);
        }
        if (bare instanceof Power power) {
            Coefficient base = of(power.base(), ignoresUnits);
            Coefficient exponent = ignoringUnits(power.exponent());
            return base == null || exponent == null ? null : base.toShortPower(exponent);
        }
        BigDecimal value = valueOf(bare);
        if (value == null) {
            return null;
        }
        boolean keepsSpelling = value.signum() > 0 && !hasDimension(term);
        return new Coefficient(reduced(value, BigInteger.ONE).numerator, BigInteger.ONE, keepsSpelling ? term : null);
    }

    /** Computes a small power of an integer, such as 2^3. Returns null for any other, such as 10^12, 2^-1 or 1.5^2. */
    private @Nullable Coefficient toShortPower(Coefficient exponent) {
        if (!isWhole() || !exponent.isWhole() || exponent.signum() < 0) {
            return null;
        }
        double times = exponent.numerator.doubleValue();
        return times <= Long.SIZE && Math.pow(Math.abs(numerator.doubleValue()), times) < LEAST_UNFOLDED_POWER
                ? reduced(numerator.pow((int) times), BigInteger.ONE)
                : null;
    }

    boolean isWhole() {
        return numerator.scale() == 0 && denominator.equals(BigInteger.ONE);
    }

    /**
     * Returns the value of a literal, or null. A decimal beyond the range of doubles, such as 1e999999, gives null too,
     * since arithmetic with it could exhaust the memory.
     */
    private static @Nullable BigDecimal valueOf(Expr<?> bare) {
        if (bare instanceof IntegerValue integer) {
            return new BigDecimal(integer.value());
        }
        return NumberForm.of(bare)
                .flatMap(form -> Numbers.toBigDecimal(bare))
                .filter(value ->
                        value.signum() == 0 || (value.doubleValue() != 0 && Double.isFinite(value.doubleValue())))
                .orElse(null);
    }

    /** Returns whether the term has units other than "dimensionless". */
    private static boolean hasDimension(Expr<?> term) {
        return Units.of(term)
                .filter(units -> !units.name().equals("dimensionless"))
                .isPresent();
    }

    /**
     * Returns the exact quotient if it has no more digits than the two numbers together, or else null. So 0.1 / 4 is
     * 0.025, but 0.1 / 3 and 1.5 / 1024 stay fractions.
     */
    private static @Nullable BigDecimal shortQuotient(BigDecimal dividend, BigInteger denominator) {
        BigDecimal divisor = new BigDecimal(denominator);
        BigDecimal quotient = dividend.divide(divisor, new MathContext(dividend.precision() + divisor.precision()));
        return quotient.multiply(divisor).compareTo(dividend) == 0 ? quotient : null;
    }

    /**
     * Normalises a fraction: rounds a decimal to 34 digits, divides it out if the result is short, turns a whole
     * decimal into an integer, and cancels common factors of integers.
     */
    private static Coefficient reduced(BigDecimal numerator, BigInteger denominator) {
        if (numerator.scale() != 0) {
            BigDecimal decimal = numerator.round(MathContext.DECIMAL128).stripTrailingZeros();
            BigDecimal quotient = denominator.equals(BigInteger.ONE) ? null : shortQuotient(decimal, denominator);
            if (quotient != null) {
                return reduced(quotient, BigInteger.ONE);
            }
            return decimal.scale() <= 0 && decimal.precision() - decimal.scale() <= MOST_DIGITS_SPELLED_OUT
                    ? reduced(decimal.setScale(0), denominator)
                    : new Coefficient(decimal, denominator, null);
        }
        BigInteger whole = numerator.toBigInteger();
        BigInteger common = whole.gcd(denominator);
        return new Coefficient(new BigDecimal(whole.divide(common)), denominator.divide(common), null);
    }
}
