package dev.phrasebook.internal.lexical;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number as decimal text: digits, and optionally a power of ten. Every human-readable format uses this class to
 * choose between plain notation (0.00015) and scientific notation (1.5e-4).
 *
 * @param exponent the power of ten, or empty in plain notation
 */
public record DecimalText(String digits, String exponent) {
    /** The most zeros to write out for display. Beyond that, a power of ten is easier to read. */
    public static final int FEW_ZEROS = 6;

    /**
     * The most zeros to write out in text that will be parsed again. It is higher than for display, since a number with
     * an exponent may be read back as another kind of number.
     */
    public static final int MANY_ZEROS = 20;

    /**
     * Above 2^53, not every whole number is a double, so digits without an exponent would look more exact than they
     * are.
     */
    private static final double LARGEST_EXACT = 0x1p53;

    /**
     * Returns the shortest decimal that identifies a finite double, with a point and no exponent: 1e3 gives "1000.0".
     */
    public static String plain(double value) {
        String shortest = Numerals.shortest(value);
        if (shortest.indexOf('E') < 0) {
            return shortest;
        }
        String plain = new BigDecimal(shortest).stripTrailingZeros().toPlainString();
        return plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }

    /**
     * Returns digits without an exponent that read back as the same number, or null if there are none. An integer and a
     * finite float always have such digits. A bigfloat has them if it has digits after the point, no float holds it,
     * and it needs at most {@code mostZeros} leading zeros.
     */
    public static @Nullable String plain(Expr<?> number, int mostZeros) {
        if (number instanceof IntegerValue integer) {
            return Numerals.digits(integer);
        }
        if (number instanceof FloatValue real) {
            return Double.isFinite(real.value()) ? plain(real.value()) : null;
        }
        DecimalText text = number instanceof Bigfloat decimal ? ofLongDecimal(decimal, mostZeros) : null;
        return text != null && text.exponent.isEmpty() ? text.digits : null;
    }

    /** Formats a finite double for display. It gets an exponent only if that lies beyond ±{@link #FEW_ZEROS}. */
    public static DecimalText of(double value) {
        String shortest = Numerals.shortest(value);
        int e = shortest.indexOf('E');
        return e < 0 || Math.abs(Integer.parseInt(shortest.substring(e + 1))) <= FEW_ZEROS
                ? new DecimalText(plain(value), "")
                : new DecimalText(shortest.substring(0, e), shortest.substring(e + 1));
    }

    /**
     * Returns the text of a decimal that was read as a bigfloat only because a double cannot hold all its digits, such
     * as 0.12345678901234567890. Returns null for any other bigfloat, since its text would read back as another object.
     */
    public static @Nullable DecimalText ofLongDecimal(Bigfloat number, int mostZeros) {
        if (!(number.significand() instanceof IntegerValue digits)
                || !(number.exponent() instanceof IntegerValue power)
                || power.value().bitLength() >= Integer.SIZE - 2) {
            return null;
        }
        BigDecimal value = new BigDecimal(digits.value(), -power.value().intValue());
        DecimalText text = value.scale() > 0 && value.scale() <= (long) value.precision() + mostZeros
                ? new DecimalText(value.toPlainString(), "")
                : scientific(value);
        return Numerals.decimal(text.toString()).equals(number) ? text : null;
    }

    /** Formats the result of an evaluation in the fewest digits that identify it: 2, 0.25, 1.5e-7, INF or NaN. */
    public static String ofValue(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return Numerals.shortest(value).replace(".0", "");
        }
        BigDecimal digits =
                Numbers.toBigDecimal(Literals.real(value)).orElseThrow().stripTrailingZeros();
        boolean isPlain = Math.abs(value) <= LARGEST_EXACT && digits.scale() - digits.precision() < FEW_ZEROS;
        DecimalText text = scientific(digits);
        return isPlain
                ? digits.toPlainString()
                : text.digits + (text.exponent.startsWith("-") ? "e" : "e+") + text.exponent;
    }

    /** Returns the value in scientific notation, with one digit before the point. */
    private static DecimalText scientific(BigDecimal value) {
        int afterPoint = value.precision() - 1;
        return new DecimalText(
                new BigDecimal(value.unscaledValue(), afterPoint).toPlainString(),
                Long.toString((long) afterPoint - value.scale()));
    }

    @Override
    public String toString() {
        return exponent.isEmpty() ? digits : digits + "e" + exponent;
    }
}
