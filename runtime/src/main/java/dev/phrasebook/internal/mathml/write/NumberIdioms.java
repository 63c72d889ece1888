package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.rules.NumberRules;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.StringValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Proposes one {@code <cn>} for a number with several parts or another base, after checking that it reads back
 * correctly.
 */
final class NumberIdioms {
    private NumberIdioms() {}

    static Idiom propose(Quantity quantity) {
        Expr<?> number = quantity.number();
        List<Expr<?>> parts = number instanceof Application<?> compound ? compound.arguments() : List.of();
        return switch (quantity.form()) {
            case INTEGER, FLOAT -> Idiom.NONE;
            case SCIENTIFIC -> scientific((Bigfloat) number);
            case RATIONAL -> divided("rational", parts, number);
            case CARTESIAN -> divided("complex-cartesian", parts, number);
            case POLAR -> divided("complex-polar", parts, number);
            case BASED_INTEGER -> based("integer", (IntegerValue) parts.get(0), (StringValue) parts.get(1), number);
            case BASED_FLOAT -> based("real", (IntegerValue) parts.get(0), (StringValue) parts.get(1), number);
            case NAMED -> divided(((StringValue) parts.get(0)).value(), parts.subList(1, parts.size()), number);
        };
    }

    /** Proposes a plain decimal if that reads back (it has too many digits for a double), and otherwise e-notation. */
    private static Idiom scientific(Bigfloat number) {
        String decimal = plain(number);
        Idiom inFull = decimal.isEmpty() ? Idiom.NONE : ifReadBack("", "", List.of(decimal), number);
        return inFull instanceof Idiom.Numeral
                ? inFull
                : divided("e-notation", List.of(number.significand(), number.exponent()), number);
    }

    /** Proposes a {@code <cn>} whose parts are separated by {@code <sep/>}. */
    private static Idiom divided(String type, List<? extends Expr<?>> parts, Expr<?> number) {
        List<String> texts = parts.stream().map(NumberIdioms::plain).toList();
        return texts.contains("") || texts.size() < 2 ? Idiom.NONE : ifReadBack(type, "", texts, number);
    }

    /** Proposes a {@code <cn>} with a {@code base}. The type is omitted if the digits imply it. */
    private static Idiom based(String type, IntegerValue radix, StringValue digits, Expr<?> number) {
        List<String> parts = List.of(WhiteSpace.collapse(digits.value()));
        Idiom untyped = ifReadBack("", Numerals.digits(radix), parts, number);
        return untyped instanceof Idiom.Numeral ? untyped : ifReadBack(type, Numerals.digits(radix), parts, number);
    }

    private static Idiom ifReadBack(String type, String base, List<String> parts, Expr<?> number) {
        try {
            boolean same = WhiteSpace.collapse(type).equals(type)
                    && NumberRules.read(type, base, parts).equals(number);
            return same ? new Idiom.Numeral(attributes(type, base), parts) : Idiom.NONE;
        } catch (Fault refused) {
            return Idiom.NONE;
        }
    }

    private static List<Markup.Attribute> attributes(String type, String base) {
        return Stream.of(new Markup.Attribute("", "", "type", type), new Markup.Attribute("", "", "base", base))
                .filter(attribute -> !attribute.value().isEmpty())
                .toList();
    }

    /** Adds a {@code type} attribute to the number, unless it has one. */
    static Idiom.Numeral withType(Idiom.Numeral number, String type) {
        List<Markup.Attribute> attributes = new ArrayList<>(number.attributes());
        if (attributes.stream().noneMatch(attribute -> attribute.name().equals("type"))) {
            attributes.add(new Markup.Attribute("", "", "type", type));
        }
        return new Idiom.Numeral(attributes, number.parts());
    }

    /** Returns the number in decimal with no exponent, or empty if it cannot be written so. */
    private static String plain(Expr<?> number) {
        return Objects.requireNonNullElse(DecimalText.plain(number, DecimalText.MANY_ZEROS), "");
    }
}
