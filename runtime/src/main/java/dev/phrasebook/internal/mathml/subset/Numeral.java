package dev.phrasebook.internal.mathml.subset;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.mathml.rules.NumberRules;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The type and text of a {@code <cn>} in SBML or CellML.
 *
 * @param type the {@code type} attribute, or empty for a real number
 * @param parts the texts to write, with {@code <sep/>} between them
 */
record Numeral(String type, List<String> parts) {
    /**
     * Returns the {@code <cn>} for a number, or null if one {@code <cn>} cannot hold it: the number is not finite, is
     * not real, or is a fraction that the subset does not allow.
     */
    static @Nullable Numeral of(Expr<?> number, MathmlSubset subset) {
        if (!Double.isFinite(Numbers.toDouble(number).orElse(Double.NaN))) {
            return null;
        }
        if (number instanceof IntegerValue integer) {
            return new Numeral(subset.isSbml() && fitsInt(integer) ? "integer" : "", List.of(Numerals.digits(integer)));
        }
        if (number instanceof Rational fraction) {
            return subset.isSbml() && fitsInt(fraction.numerator()) && fitsInt(fraction.denominator())
                    ? new Numeral("rational", List.of(plain(fraction.numerator()), plain(fraction.denominator())))
                    : null;
        }
        boolean isLongDecimal = number instanceof Bigfloat decimal
                && DecimalText.ofLongDecimal(decimal, DecimalText.MANY_ZEROS) != null;
        if ((number instanceof FloatValue || isLongDecimal) && !plain(number).isEmpty()) {
            return new Numeral("", List.of(plain(number)));
        }
        if (number instanceof Bigfloat scientific
                && scientific.radix().equals(Literals.integer(10))
                && fitsInt(scientific.exponent())
                && !plain(scientific.significand()).isEmpty()) {
            return new Numeral("e-notation", List.of(plain(scientific.significand()), plain(scientific.exponent())));
        }
        return ofValue(number, subset);
    }

    /**
     * Writes a number by its value, because neither standard allows other bases or an exponent in a real number's text.
     */
    private static @Nullable Numeral ofValue(Expr<?> number, MathmlSubset subset) {
        if (number instanceof BasedInteger) {
            return of(Literals.integer(Numbers.toBigInteger(number).orElseThrow()), subset);
        }
        Expr<?> nearest = Literals.real(Numbers.toDouble(number).orElseThrow());
        if (!plain(nearest).isEmpty()) {
            return new Numeral("", List.of(plain(nearest)));
        }
        BigDecimal value = Numbers.toBigDecimal(nearest).orElseThrow();
        int exponent = value.precision() - value.scale() - 1;
        return new Numeral(
                "e-notation",
                List.of(
                        value.movePointLeft(exponent).stripTrailingZeros().toPlainString(),
                        Integer.toString(exponent)));
    }

    /** Returns the number that reading this {@code <cn>} gives. */
    Expr<?> toExpr() {
        return NumberRules.read(type, "", parts);
    }

    /** Returns whether the number is an integer of 32 bits, which is what libSBML can store. */
    private static boolean fitsInt(Expr<?> number) {
        return number instanceof IntegerValue integer && integer.value().bitLength() < Integer.SIZE;
    }

    /** Returns the number in decimal with no exponent, or empty if that would be mostly zeros. */
    private static String plain(Expr<?> number) {
        if (number instanceof FloatValue real
                && real.value() != 0
                && Math.abs(Math.log10(Math.abs(real.value()))) > DecimalText.MANY_ZEROS) {
            return "";
        }
        return Objects.requireNonNullElse(DecimalText.plain(number, DecimalText.MANY_ZEROS), "");
    }
}
