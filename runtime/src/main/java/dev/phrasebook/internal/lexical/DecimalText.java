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
 * A number in decimal digits, with or without a power of ten. Every format that people read chooses between the two here.
 *
 * @param exponent the power of ten, or empty if the digits say it all
 */
public record DecimalText(String digits, String exponent) {
    /** For display, where a power of ten is easier to read than more zeros than these. */
    public static final int FEW_ZEROS = 6;

    /** For text that is read again, where a number with an exponent may be read as another kind of number. */
    public static final int MANY_ZEROS = 20;

    /** From 2^53 on, not every whole number is a double, so digits with no exponent would look more exact than they are. */
    private static final double LARGEST_EXACT = 0x1p53;

    /** The fewest digits that give a finite double, with a point and no exponent. */
    public static String plain(double value) {
        String shortest = Numerals.shortest(value);
        if (shortest.indexOf('E') < 0) {
            return shortest;
        }
        String plain = new BigDecimal(shortest).stripTrailingZeros().toPlainString();
        return plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }

    /**
     * The digits with no exponent that are read as the number again, or null. An integer and a finite float always have them. A
     * bigfloat has them if it is a decimal that no float holds, and needs no more zeros than given.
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

    /** A finite float for display. */
    public static DecimalText of(double value) {
        String shortest = Numerals.shortest(value);
        int e = shortest.indexOf('E');
        return e < 0 || Math.abs(Integer.parseInt(shortest.substring(e + 1))) <= FEW_ZEROS
                ? new DecimalText(plain(value), "")
                : new DecimalText(shortest.substring(0, e), shortest.substring(e + 1));
    }

    /** A decimal that is a bigfloat only because no float has its digits, as it was typed. Any other bigfloat gives null. */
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

    /** A computed value, in the fewest digits that give it: 2, 0.25, 1.5e-7, INF or NaN. */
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

    /** With one digit before the point. */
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
