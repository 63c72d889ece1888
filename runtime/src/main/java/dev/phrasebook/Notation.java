package dev.phrasebook;

import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Level;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Recipe;
import dev.phrasebook.internal.notation.Sign;
import dev.phrasebook.internal.notation.TokenPhrases;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.model.Expr;
import java.util.List;

/**
 * How a symbol of your own is shown, in LaTeX and Presentation MathML alike. All text is Unicode and stays
 * text. Brackets are added where the reading needs them. See {@link Phrasebook.Builder#notations}.
 *
 * <pre>Notation.infix(Notation.of(node.left()), "⊕", Notation.of(node.right()), Notation.Precedence.SUM)</pre>
 */
public final class Notation {
    /** How tightly an infix operator binds: like one of the usual ones. */
    public enum Precedence {
        IMPLICATION,
        CONJUNCTION,
        RELATION,
        SUM,
        PRODUCT
    }

    final Recipe recipe;

    private Notation(Recipe recipe) {
        this.recipe = recipe;
    }

    /** An operand, in whatever notation it has. It must not be the node that is being given a notation. */
    public static Notation of(Expr<?> operand) {
        return new Notation(setter -> setter.set(operand));
    }

    /** A name, set as that of a variable is. */
    public static Notation name(String name) {
        return new Notation(setter -> TokenPhrases.variable(name));
    }

    /** An upright name, and arguments in brackets. */
    public static Notation function(String name, Notation... arguments) {
        List<Notation> given = List.of(arguments);
        return new Notation(setter -> Phrases.call(TokenPhrases.function(name), all(given, setter)));
    }

    /**
     * An operator between two operands. It groups to the left with itself, and is bracketed among others of its
     * precedence.
     */
    public static Notation infix(Notation left, String operator, Notation right, Precedence precedence) {
        Level level = Level.valueOf(precedence.name());
        Sign sign = new Sign(
                operator,
                level,
                "user " + operator,
                precedence == Precedence.RELATION ? Sign.Grouping.NONE : Sign.Grouping.LEFT);
        return new Notation(setter -> Phrases.infix(sign, all(List.of(left, right), setter)));
    }

    public static Notation prefix(String operator, Notation operand) {
        return new Notation(
                setter -> Phrases.prefix(Box.operator(operator), operand.recipe.make(setter), Level.FRACTION));
    }

    public static Notation postfix(Notation operand, String operator) {
        return new Notation(setter -> Phrases.postfix(operand.recipe.make(setter), operator));
    }

    /** Items between delimiters, with commas. */
    public static Notation fenced(String open, String close, Notation... items) {
        List<Notation> given = List.of(items);
        return new Notation(setter -> Phrases.fenced(open, all(given, setter), close));
    }

    public static Notation fraction(Notation numerator, Notation denominator) {
        return new Notation(setter -> Phrases.fraction(numerator.recipe.make(setter), denominator.recipe.make(setter)));
    }

    public static Notation subscript(Notation base, Notation index) {
        return new Notation(setter -> Phrases.subscript(
                base.recipe.make(setter), index.recipe.make(setter).box()));
    }

    public static Notation superscript(Notation base, Notation exponent) {
        return new Notation(setter -> Phrases.superscript(
                base.recipe.make(setter), exponent.recipe.make(setter).box()));
    }

    private static List<Phrase> all(List<Notation> notations, Typesetter setter) {
        return notations.stream().map(notation -> notation.recipe.make(setter)).toList();
    }
}
