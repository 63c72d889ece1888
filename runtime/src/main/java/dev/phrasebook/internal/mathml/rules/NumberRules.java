package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.ConstantNames;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts the text of a {@code <cn>} to a number. Names in quotes are rules in appendix F of MathML 4. */
public final class NumberRules {
    private static final Set<String> TYPES = Set.of(
            "",
            "integer",
            "real",
            "float",
            "double",
            "hexdouble",
            "constant",
            "e-notation",
            "rational",
            "complex",
            "complex-cartesian",
            "complex-polar");

    private static final Pattern SIGN = Pattern.compile("^[-+]");
    private static final Pattern POINT = Pattern.compile("\\.");
    private static final int LARGEST_RADIX = Character.MAX_RADIX;
    private static final int LARGEST_WHOLE_EXPONENT_DIGITS = 18;

    private NumberRules() {}

    static boolean isKnownType(String type) {
        return TYPES.contains(type);
    }

    /**
     * Converts a {@code <cn>} whose parts, as delimited by {@code <sep/>}, are all text. An absent attribute is an
     * empty string.
     */
    public static Expr<?> read(String type, String base, List<String> parts) {
        if (parts.size() == 1) {
            return single(type, base, parts.get(0));
        }
        return compound(
                type,
                IntStream.range(0, parts.size())
                        .<Expr<?>>mapToObj(i -> part(type, i, base, parts.get(i)))
                        .toList());
    }

    /** Converts one part of a {@code <cn>} that has {@code <sep/>}. A whole exponent such as 3.0 becomes an integer. */
    static Expr<?> part(String type, int index, String base, String text) {
        Expr<?> value = single("", base, text);
        boolean exponent = index == 1 && type.equals("e-notation");
        if (exponent
                && value instanceof FloatValue real
                && real.value() == Math.rint(real.value())
                && Math.abs(real.value()) < Math.pow(10, LARGEST_WHOLE_EXPONENT_DIGITS)) {
            return Literals.integer(new BigDecimal(Numerals.shortest(real.value())).toBigInteger());
        }
        return value;
    }

    /** {@code <cn type="rational">1<sep/>2</cn>} is {@code rational(1, 2)}. See "Rewrite: cn sep". */
    static Expr<?> compound(String type, List<Expr<?>> parts) {
        if (type.isEmpty()) {
            throw new Fault("<sep/> needs a type on its <cn>, such as type=\"e-notation\" or type=\"rational\"");
        }
        Expr<?> number = parts.size() == 2
                ? ofTwoParts(type, parts.get(0).asArithmetic(), parts.get(1).asArithmetic())
                : null;
        return number == null ? Mathmlextra.number(Literals.string(type), parts) : number;
    }

    private static @Nullable Expr<?> ofTwoParts(
            String type, Expr<? extends Sort.Arithmetic> first, Expr<? extends Sort.Arithmetic> second) {
        return switch (type) {
            case "e-notation" -> Bigfloat1.bigfloat(first, Literals.integer(10), second);
            case "rational" -> Nums1.rational(first, second);
            case "complex", "complex-cartesian" -> Complex1.complexCartesian(first, second);
            case "complex-polar" -> Complex1.complexPolar(first, second);
            default -> null;
        };
    }

    /**
     * {@code <cn>12</cn>} is an integer and {@code <cn>1.5</cn>} a float, unless the type or the base says otherwise.
     */
    static Expr<?> single(String type, String base, String content) {
        String text = content.indexOf('−') < 0 ? content : content.replace('−', '-');
        if (text.isEmpty()) {
            throw new Fault("<cn> is empty, or has an empty part; expected a number");
        }
        if (!base.isEmpty() && !base.equals("10") && !type.equals("constant") && !type.equals("hexdouble")) {
            return based(type, base, text);
        }
        return switch (type) {
            case "integer" -> Numerals.isInteger(text) ? Numerals.integer(text) : notANumber(content, "an integer");
            case "real", "float" -> Numerals.isDecimal(text) ? Numerals.decimal(text) : ieee(text, text);
            case "double" -> ieee(text, text);
            case "hexdouble" -> hexDouble(text);
            case "constant" -> constant(content);
            case "e-notation" -> eNotation(text);
            case "rational", "complex", "complex-cartesian", "complex-polar" ->
                throw new Fault(
                        "a <cn> of type " + type + " needs two parts with <sep/> between, not " + Fault.quote(text));
            default ->
                Numerals.isInteger(text)
                        ? Numerals.integer(text)
                        : Numerals.isDecimal(text) ? Numerals.decimal(text) : ieee(text, content);
        };
    }

    /** Parses an XML Schema double, such as {@code INF}. Other text goes to {@link #notANumber} as it was written. */
    private static Expr<?> ieee(String text, String asWritten) {
        FloatValue value = Numerals.schemaDouble(text);
        return value == null ? notANumber(asWritten, "a number") : value;
    }

    private static Expr<?> hexDouble(String text) {
        FloatValue value = Numerals.hexDouble(text);
        if (value == null) {
            throw new Fault("a hexdouble is exactly 16 hexadecimal digits, not " + Fault.quote(text));
        }
        return value;
    }

    /** Parses e-notation such as {@code 1.5e3}, which some programs write in place of {@code 1.5<sep/>3}. */
    private static Expr<?> eNotation(String text) {
        List<String> parts = List.of(text.split("[eE]", -1));
        if (!Numerals.isDecimal(text) || parts.size() != 2) {
            throw new Fault("a <cn> of type e-notation needs two parts with <sep/> between, not " + Fault.quote(text));
        }
        return read("e-notation", "", parts);
    }

    /** {@code <cn base="16">7F</cn>} is {@code based_integer(16, "7F")}. See "Rewrite: cn based_integer". */
    private static Expr<?> based(String type, String base, String text) {
        if (!Numerals.isInteger(base) || Numerals.integer(base).value().compareTo(BigInteger.TWO) < 0) {
            throw new Fault("the base " + Fault.quote(base) + " is not an integer of at least 2");
        }
        IntegerValue radix = Numerals.integer(base);
        if (radix.value().compareTo(BigInteger.valueOf(LARGEST_RADIX)) <= 0) {
            String unsigned = SIGN.matcher(WhiteSpace.withoutSpace(text)).replaceFirst("");
            String digits = POINT.matcher(unsigned).replaceFirst("");
            if (digits.isEmpty()
                    || !digits.chars()
                            .allMatch(c ->
                                    c < 0x80 && Character.digit(c, radix.value().intValue()) >= 0)) {
                throw new Fault(Fault.quote(text) + " is not a number in base " + base);
            }
        }
        boolean whole = type.equals("integer") || (type.isEmpty() && text.indexOf('.') < 0);
        return whole
                ? Nums1.basedInteger(radix, Literals.string(text))
                : Nums1.basedFloat(radix, Literals.string(text));
    }

    /**
     * {@code <cn type="constant">π</cn>} is {@code pi}, and an unknown constant keeps its type. See "Rewrite: cn
     * constant".
     */
    private static Expr<?> constant(String text) {
        Symbol<?> named = ConstantNames.symbolFor(text);
        return named != null ? named : Exprs.attribute(single("", "", text), List.of(TypeNames.pair("constant")));
    }

    /**
     * Reads text that is not a number as an identifier. If it starts like a number, as {@code 1,5} does, it is a
     * mistake, and this throws a fault.
     */
    private static Expr<?> notANumber(String text, String expected) {
        if (!Pattern.compile("[-+−]?\\s*[.,]?\\d").matcher(text).lookingAt()) {
            return Variables.any(text);
        }
        String remedy = text.contains(",")
                ? "write a decimal point, and no comma"
                : Numerals.isDecimal(text) ? "use type=\"real\"" : "use <ci> for a name, or give the base";
        throw new Fault(Fault.quote(text) + " is not " + expected + "; " + remedy);
    }
}
