package dev.phrasebook.internal.notation;

import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.internal.lexical.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lays out single names and numbers: {@code alpha_1} becomes α₁, and {@code 2.5e30} becomes 2.5 × 10³⁰. */
public final class TokenPhrases {
    /** The names of the small Greek letters, in Unicode's order from α. */
    public static final List<String> GREEK = List.of(
            "alpha",
            "beta",
            "gamma",
            "delta",
            "epsilon",
            "zeta",
            "eta",
            "theta",
            "iota",
            "kappa",
            "lambda",
            "mu",
            "nu",
            "xi",
            "omicron",
            "pi",
            "rho",
            "varsigma",
            "sigma",
            "tau",
            "upsilon",
            "phi",
            "chi",
            "psi",
            "omega");

    /** The letters that have two shapes, by the names that TeX gives them. */
    private static final Map<String, String> VARIANTS = Map.of(
            "phi", "ϕ", "varphi", "φ", "epsilon", "ϵ", "varepsilon", "ε", "vartheta", "ϑ", "varrho", "ϱ", "varpi", "ϖ");

    private TokenPhrases() {}

    /** Lays out a variable's name. What follows the first underscore is a subscript, with any further ones shown. */
    public static Phrase variable(String name) {
        int underscore = name.indexOf('_');
        if (underscore <= 0 || underscore == name.length() - 1) {
            return Phrase.atom(word(name));
        }
        return Phrases.subscript(
                Phrase.atom(word(name.substring(0, underscore))), word(name.substring(underscore + 1)));
    }

    public static Phrase function(String name) {
        return Phrase.atom(new Box.Glyphs(Box.Role.FUNCTION, name));
    }

    /** Lays out digits, which may start with a hyphen for a minus sign. */
    public static Phrase number(String digits) {
        boolean negative = digits.startsWith("-");
        Phrase magnitude = Phrase.atom(new Box.Glyphs(Box.Role.NUMBER, digits.substring(negative ? 1 : 0)));
        return negative ? Phrases.negated(magnitude) : magnitude;
    }

    /** Lays out digits in another base, with the radix as a subscript. */
    public static Phrase based(String digits, Box radix) {
        boolean negative = digits.startsWith("-");
        Phrase magnitude = Phrases.subscript(Phrase.atom(Box.upright(digits.substring(negative ? 1 : 0))), radix);
        return negative ? Phrases.negated(magnitude) : magnitude;
    }

    static Phrase real(double value) {
        if (Double.isNaN(value)) {
            return Phrase.atom(Box.upright("NaN"));
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? variable("∞") : Phrases.negated(variable("∞"));
        }
        return decimal(DecimalText.of(value));
    }

    static Phrase decimal(DecimalText text) {
        return text.exponent().isEmpty()
                ? number(text.digits())
                : scientific(number(text.digits()), number("10"), number(text.exponent()));
    }

    /** Lays out scientific notation. It has the precedence of a product, but the customary × in place of a dot. */
    public static Phrase scientific(Phrase significand, Phrase radix, Phrase exponent) {
        Sign cross = new Sign("×", Level.PRODUCT, Sign.TIMES.family(), Sign.Grouping.BOTH);
        return Phrases.infix(cross, List.of(significand, Phrases.superscript(radix, exponent.box())));
    }

    /** Converts a part of a name: a Greek letter's name becomes the letter, and digits become a number. */
    private static Box word(String word) {
        if (VARIANTS.containsKey(word)) {
            return new Box.Glyphs(Box.Role.IDENTIFIER, VARIANTS.get(word));
        }
        if (Numerals.isInteger(word) && Character.isDigit(word.charAt(0))) {
            return new Box.Glyphs(Box.Role.NUMBER, word);
        }
        boolean capital = !word.isEmpty() && Character.isUpperCase(word.charAt(0));
        int greek = GREEK.indexOf(capital ? Character.toLowerCase(word.charAt(0)) + word.substring(1) : word);
        String letter = Character.toString('α' + greek);
        return new Box.Glyphs(
                Box.Role.IDENTIFIER, greek < 0 ? word : capital ? letter.toUpperCase(Locale.ROOT) : letter);
    }
}
