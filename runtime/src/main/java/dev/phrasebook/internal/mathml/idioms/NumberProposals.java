package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.rules.NumberRules;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.StringValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Numbers of several parts, or in another base, as one {@code <cn>}. */
public final class NumberProposals {
    /** A decimal is written out in full only while that adds no more zeros than this. */
    private static final int MOST_ZEROS = 20;

    private NumberProposals() {}

    /** A number whose parts are its arguments. */
    public static Idiom divided(String type, Application<?> node) {
        return divided(type, node.arguments(), node);
    }

    /** A number with these parts, if they are all plain numbers that read back as the node. */
    public static Idiom divided(String type, List<? extends Expr<?>> parts, Expr<?> node) {
        List<String> texts = new ArrayList<>();
        for (Expr<?> part : parts) {
            texts.add(plain(part));
        }
        return texts.contains("") || texts.size() < 2 ? Idiom.AS_IT_STANDS : checked(type, "", texts, node);
    }

    /** A decimal with too many digits for a float stays a decimal. */
    public static Idiom bigfloat(Bigfloat node) {
        String decimal = plain(node);
        Idiom inFull = decimal.isEmpty() ? Idiom.AS_IT_STANDS : checked("", "", List.of(decimal), node);
        return inFull instanceof Idiom.Container
                ? inFull
                : divided("e-notation", List.of(node.significand(), node.exponent()), node);
    }

    /** The type is left out where the digits tell it. */
    public static Idiom based(String type, Application<?> node) {
        if (!(node.arguments().get(0) instanceof IntegerValue radix)
                || !(node.arguments().get(1) instanceof StringValue digits)) {
            return Idiom.AS_IT_STANDS;
        }
        List<String> parts = List.of(WhiteSpace.collapse(digits.value()));
        Idiom untyped = checked("", Numerals.digits(radix), parts, node);
        return untyped instanceof Idiom.Container ? untyped : checked(type, Numerals.digits(radix), parts, node);
    }

    private static Idiom checked(String type, String base, List<String> parts, Expr<?> node) {
        try {
            if (!WhiteSpace.collapse(type).equals(type)
                    || !NumberRules.read(type, base, parts).equals(node)) {
                return Idiom.AS_IT_STANDS;
            }
        } catch (Fault refused) {
            return Idiom.AS_IT_STANDS;
        }
        Element cn = Element.mathml("cn").setText(parts.get(0));
        parts.subList(1, parts.size())
                .forEach(part -> cn.add(Element.mathml("sep").setTail(part)));
        if (!type.isEmpty()) {
            cn.addAttribute("type", type);
        }
        return new Idiom.Container(base.isEmpty() ? cn : cn.addAttribute("base", base), List.of());
    }

    /** The number with no exponent, or empty. */
    private static String plain(Expr<?> number) {
        if (number instanceof IntegerValue integer) {
            return Numerals.digits(integer);
        }
        if (number instanceof FloatValue real) {
            return Double.isFinite(real.value()) ? Numerals.plain(real.value()) : "";
        }
        if (number instanceof Bigfloat big
                && big.significand() instanceof IntegerValue digits
                && big.exponent() instanceof IntegerValue exponent
                && exponent.value().signum() < 0
                && exponent.value().bitLength() < Integer.SIZE - 1) {
            BigDecimal decimal =
                    new BigDecimal(digits.value(), -exponent.value().intValue());
            return decimal.scale() <= decimal.precision() + MOST_ZEROS ? decimal.toPlainString() : "";
        }
        return "";
    }
}
