package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.complex1.Conjugate;
import dev.phrasebook.cd.integer1.Factorial;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import java.util.List;

/** Lays out the numbers and arithmetic that need more than an infix operator, such as fractions, powers and roots. */
final class ArithmeticNotation {
    private ArithmeticNotation() {}

    static Phrase rational(Rational node, Typesetter typesetter) {
        return Phrases.fraction(typesetter.typeset(node.numerator()), typesetter.typeset(node.denominator()));
    }

    /**
     * Shows a bigfloat as significand × radix to a power. A decimal that is a bigfloat only because it has too many
     * digits for a double is shown as it was written.
     */
    static Phrase scientific(Bigfloat node, Typesetter typesetter) {
        DecimalText decimal = DecimalText.ofLongDecimal(node, DecimalText.FEW_ZEROS);
        if (decimal != null) {
            return TokenPhrases.decimal(decimal);
        }
        return TokenPhrases.scientific(
                typesetter.typeset(node.significand()),
                typesetter.typeset(node.radix()),
                typesetter.typeset(node.exponent()));
    }

    /** Shows {@code based_integer} or {@code based_float} as its digits, with the radix as a subscript. */
    static Phrase based(Application<?> node, Typesetter typesetter) {
        return node.arguments().get(1) instanceof StringValue digits
                ? TokenPhrases.based(
                        digits.value().strip(), typesetter.box(node.arguments().get(0)))
                : typesetter.named(node);
    }

    static Phrase negation(UnaryMinus node, Typesetter typesetter) {
        return Phrases.negated(typesetter.typeset(node.operand()));
    }

    static Phrase fraction(Divide node, Typesetter typesetter) {
        return Phrases.fraction(typesetter.typeset(node.dividend()), typesetter.typeset(node.divisor()));
    }

    static Phrase power(Power node, Typesetter typesetter) {
        return typesetter.superscript(node.base(), typesetter.box(node.exponent()));
    }

    static Phrase root(Root node, Typesetter typesetter) {
        Box index = node.degree().equals(Literals.integer(2)) ? null : typesetter.box(node.degree());
        return Phrase.atom(new Box.Radical(typesetter.box(node.radicand()), index));
    }

    static Phrase factorial(Factorial node, Typesetter typesetter) {
        return Phrases.postfix(typesetter.typeset(node.operand()), "!");
    }

    static Phrase conjugate(Conjugate node, Typesetter typesetter) {
        return Phrase.atom(new Box.Scripts(typesetter.box(node.operand()), null, Box.OVERLINE, Box.Placing.STACKED));
    }

    static Phrase exponential(Exp node, Typesetter typesetter) {
        return typesetter.superscript(Nums1.E, typesetter.box(node.operand()));
    }

    static Phrase logarithm(Log node, Typesetter typesetter) {
        Phrase log = typesetter.disambiguator().name(node.head(), TokenPhrases.function("log"));
        boolean common = node.base().equals(Literals.integer(10));
        return Phrases.call(
                common ? log : Phrases.subscript(log, typesetter.box(node.base())),
                List.of(typesetter.typeset(node.operand())));
    }

    /** Shows min or max of a set. A set in braces gets no round brackets as well. */
    static Phrase extremum(Extremum extremum, Typesetter typesetter) {
        Symbol<?> symbol = extremum.kind() == Extremum.Kind.MINIMUM ? Minmax1.MIN : Minmax1.MAX;
        Phrase name = typesetter.disambiguator().name(symbol, TokenPhrases.function(symbol.name()));
        Phrase set = typesetter.typeset(extremum.set());
        boolean braced = set.box() instanceof Box.Fenced fenced && fenced.open().equals("{");
        return braced ? Phrase.atom(Box.row(name.box(), set.box())) : Phrases.call(name, List.of(set));
    }

    /** Shows an interval of integers as {a, …, b}. */
    static Phrase integersBetween(Bounds bounds, Typesetter typesetter) {
        return Phrases.fenced(
                "{",
                List.of(
                        typesetter.typeset(bounds.lower()),
                        Phrase.atom(Box.operator("…")),
                        typesetter.typeset(bounds.upper())),
                "}");
    }
}
