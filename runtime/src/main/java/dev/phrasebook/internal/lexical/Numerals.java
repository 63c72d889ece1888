package dev.phrasebook.internal.lexical;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Parses and formats integers, doubles and base 64, in the spellings that the text formats share. */
public final class Numerals {
    /** A decimal of at most this many characters, with no exponent, loses no digit when it is stored as a double. */
    private static final int ALWAYS_EXACT = 15;

    /** An integer of at most this many characters always fits in a long. */
    private static final int DIGITS_IN_LONG = 18;

    private static final long CANONICAL_NAN = Double.doubleToRawLongBits(Double.NaN);

    private Numerals() {}

    /** Whether the text is decimal digits, with or without a sign. */
    public static boolean isInteger(String text) {
        int start = signLength(text, 0);
        return start < text.length() && skipDigits(text, start) == text.length();
    }

    /** Whether the text is digits with an optional sign, point and exponent. */
    public static boolean isDecimal(String text) {
        int start = signLength(text, 0);
        int end = skipDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            int fractionEnd = skipDigits(text, end + 1);
            digits += fractionEnd - end - 1;
            end = fractionEnd;
        }
        if (digits > 0 && end < text.length() && (text.charAt(end) | 0x20) == 'e') {
            return isInteger(text.substring(end + 1));
        }
        return digits > 0 && end == text.length();
    }

    /** Parses text for which {@link #isInteger} is true. */
    public static IntegerValue integer(String text) {
        return text.length() <= DIGITS_IN_LONG
                ? Literals.integer(Long.parseLong(text))
                : Literals.integer(NumberInput.parseBigInteger(text, true));
    }

    /**
     * Parses text for which {@link #isDecimal} is true, without losing a digit. The result is a float if the nearest
     * double prints as the same value, as for 0.1. Otherwise it is {@code bigfloat(digits, 10, exponent)}.
     */
    public static Expr<?> decimal(String text) {
        double nearest = NumberInput.parseDouble(text, true);
        int e = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (e < 0 && text.length() <= ALWAYS_EXACT) {
            return Literals.real(nearest);
        }
        BigDecimal significand = NumberInput.parseBigDecimal(e < 0 ? text : text.substring(0, e), true);
        BigInteger exponent =
                e < 0 ? BigInteger.ZERO : integer(text.substring(e + 1)).value();
        boolean exact = significand.signum() == 0
                || (Double.isFinite(nearest)
                        && nearest != 0
                        && isShortest(significand.scaleByPowerOfTen(exponent.intValue()), nearest));
        if (exact) {
            return Literals.real(nearest);
        }
        return Bigfloat1.bigfloat(
                Literals.integer(significand.unscaledValue()),
                Literals.integer(10),
                Literals.integer(exponent.subtract(BigInteger.valueOf(significand.scale()))));
    }

    /**
     * Whether the decimal is the shortest one that identifies the double. {@link #shortest} gives at least two digits,
     * such as 9.9E-324 where 1E-323 would do, so for subnormal numbers the one-digit form counts too.
     */
    private static boolean isShortest(BigDecimal decimal, double nearest) {
        return new BigDecimal(shortest(nearest)).compareTo(decimal) == 0
                || (Math.abs(nearest) < Double.MIN_NORMAL
                        && new BigDecimal(nearest)
                                        .round(new java.math.MathContext(1))
                                        .compareTo(decimal)
                                == 0);
    }

    /** Parses hexadecimal digits that have no sign or prefix. Returns null for any other text. */
    public static @Nullable IntegerValue hexInteger(String digits, boolean negative) {
        if (digits.isEmpty() || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            return null;
        }
        BigInteger magnitude =
                new BigInteger(1, HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits));
        return Literals.integer(negative ? magnitude.negate() : magnitude);
    }

    /** Parses an integer as OpenMath spells it, such as {@code 12} or {@code -xFF}. Returns null for any other text. */
    public static @Nullable IntegerValue openMathInteger(String text) {
        if (isInteger(text)) {
            return integer(text);
        }
        boolean negative = text.startsWith("-");
        return text.startsWith("x", negative ? 1 : 0) ? hexInteger(text.substring(negative ? 2 : 1), negative) : null;
    }

    /**
     * Parses a double as XML Schema spells it: a decimal, INF, -INF or NaN. Returns null for any other text.
     *
     * @throws Fault if a decimal is too large or too small for a double
     */
    public static @Nullable FloatValue schemaDouble(String text) {
        return switch (text) {
            case "INF", "+INF" -> Literals.real(Double.POSITIVE_INFINITY);
            case "-INF" -> Literals.real(Double.NEGATIVE_INFINITY);
            case "NaN" -> Literals.real(Double.NaN);
            default -> isDecimal(text) ? Literals.real(inRange(text)) : null;
        };
    }

    /** Returns the double nearest to a decimal. Refuses one that would overflow to infinity or underflow to zero. */
    private static double inRange(String decimal) {
        double value = NumberInput.parseDouble(decimal, true);
        if (Double.isInfinite(value) || (value == 0 && !isZero(decimal))) {
            throw new Fault(
                    Fault.quote(decimal) + " is beyond the range of a double; write it with bigfloat1.bigfloat");
        }
        return value;
    }

    private static boolean isZero(String decimal) {
        return decimal.chars().takeWhile(c -> (c | 0x20) != 'e').noneMatch(c -> c >= '1' && c <= '9');
    }

    /** Parses the IEEE 754 bits of a double from 16 hexadecimal digits. Returns null for any other text. */
    public static @Nullable FloatValue hexDouble(String digits) {
        return digits.length() == 16 && digits.chars().allMatch(HexFormat::isHexDigit)
                ? Literals.real(Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(digits)))
                : null;
    }

    public static String digits(IntegerValue integer) {
        BigInteger value = integer.value();
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }

    /** Returns the shortest decimal that identifies the double, as XML Schema spells it: 0.1, 1.0E21, INF or NaN. */
    public static String shortest(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "INF" : "-INF";
        }
        return NumberOutput.toString(value, true);
    }

    /** Returns the IEEE 754 bits of the double as 16 hexadecimal digits. */
    public static String hex(double value) {
        return HexFormat.of().withUpperCase().toHexDigits(Double.doubleToRawLongBits(value));
    }

    /** Whether the value is a NaN with other bits than {@link Double#NaN}, which the text "NaN" would lose. */
    public static boolean hasPayload(double value) {
        return Double.isNaN(value) && Double.doubleToRawLongBits(value) != CANONICAL_NAN;
    }

    /** Decodes base 64, ignoring white space. Throws a {@link Fault} for any other text. */
    public static BytesValue base64(String text) {
        try {
            return Literals.bytes(Base64.getDecoder().decode(WhiteSpace.withoutSpace(text)));
        } catch (IllegalArgumentException e) {
            throw new Fault(Fault.quote(text.strip()) + " is not base 64");
        }
    }

    public static String base64(BytesValue bytes) {
        return Base64.getEncoder().encodeToString(bytes.value());
    }

    private static int signLength(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? 1 : 0;
    }

    private static int skipDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
