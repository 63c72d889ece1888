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

/** Numbers to and from their digits. */
public final class Numerals {
    /** Any decimal of this many characters, with no exponent, is the shortest for its nearest double. */
    private static final int ALWAYS_EXACT = 15;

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

    /** The value of text that {@link #isInteger}. */
    public static IntegerValue integer(String text) {
        return text.length() <= DIGITS_IN_LONG
                ? Literals.integer(Long.parseLong(text))
                : Literals.integer(NumberInput.parseBigInteger(text, true));
    }

    /** A float if its shortest digits have exactly this value, and otherwise a bigfloat with every digit. */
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

    /** The printer gives at least two digits, 9.9E-324 where 1E-323 would do, so both count. */
    private static boolean isShortest(BigDecimal decimal, double nearest) {
        return new BigDecimal(shortest(nearest)).compareTo(decimal) == 0
                || (Math.abs(nearest) < Double.MIN_NORMAL
                        && new BigDecimal(nearest)
                                        .round(new java.math.MathContext(1))
                                        .compareTo(decimal)
                                == 0);
    }

    /** The value of hexadecimal digits, or null if the text is something else. */
    public static @Nullable IntegerValue hexInteger(String digits, boolean negative) {
        if (digits.isEmpty() || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            return null;
        }
        BigInteger magnitude =
                new BigInteger(1, HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits));
        return Literals.integer(negative ? magnitude.negate() : magnitude);
    }

    /** An integer as OpenMath spells it, such as {@code 12} or {@code -xFF}, or null. */
    public static @Nullable IntegerValue openMathInteger(String text) {
        if (isInteger(text)) {
            return integer(text);
        }
        boolean negative = text.startsWith("-");
        return text.startsWith("x", negative ? 1 : 0) ? hexInteger(text.substring(negative ? 2 : 1), negative) : null;
    }

    /** A double as XML Schema spells it, or null. */
    public static @Nullable FloatValue schemaDouble(String text) {
        return switch (text) {
            case "INF", "+INF" -> Literals.real(Double.POSITIVE_INFINITY);
            case "-INF" -> Literals.real(Double.NEGATIVE_INFINITY);
            case "NaN" -> Literals.real(Double.NaN);
            default -> isDecimal(text) ? Literals.real(inRange(text)) : null;
        };
    }

    /** The nearest double to a decimal, which must not be so large or small that nothing of it is left. */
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

    /** The double with these 16 hexadecimal digits, or null. */
    public static @Nullable FloatValue hexDouble(String digits) {
        return digits.length() == 16 && digits.chars().allMatch(HexFormat::isHexDigit)
                ? Literals.real(Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(digits)))
                : null;
    }

    public static String digits(IntegerValue integer) {
        BigInteger value = integer.value();
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }

    /** The fewest digits that give the double, as XML Schema spells it. */
    public static String shortest(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "INF" : "-INF";
        }
        return NumberOutput.toString(value, true);
    }

    public static String hex(double value) {
        return HexFormat.of().withUpperCase().toHexDigits(Double.doubleToRawLongBits(value));
    }

    /** Whether this is a NaN that only its bits can tell from others. */
    public static boolean hasPayload(double value) {
        return Double.isNaN(value) && Double.doubleToRawLongBits(value) != CANONICAL_NAN;
    }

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
