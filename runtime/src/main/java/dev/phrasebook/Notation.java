package dev.phrasebook;

import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Level;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.PhraseFactory;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Sign;
import dev.phrasebook.internal.notation.TokenPhrases;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.model.Expr;
import java.util.List;

/**
 * Describes how to display one of your own symbols. One description serves both LaTeX and Presentation MathML. Strings
 * are plain Unicode text, and are never interpreted as LaTeX or markup. Brackets are added where precedence requires
 * them.
 *
 * <p>This displays the symbol {@code oplus}, applied to a and b, as a ⊕ b:
 *
 * <pre>{@code
 * Phrasebook phrasebook = Phrasebook.builder()
 *         .notations(expr -> expr instanceof Application<?> call && call.head().equals(oplus)
 *                 ? Optional.of(Notation.infix(
 *                         Notation.of(call.arguments().get(0)),
 *                         "⊕",
 *                         Notation.of(call.arguments().get(1)),
 *                         Notation.Precedence.SUM))
 *                 : Optional.empty())
 *         .build();
 * }</pre>
 *
 * @see Phrasebook.Builder#notations
 */
public final class Notation {
    /** How tightly an infix operator binds, from loosest to tightest: like ⇒, ∧, =, + or ×. */
    public enum Precedence {
        IMPLICATION,
        CONJUNCTION,
        RELATION,
        SUM,
        PRODUCT
    }

    final PhraseFactory factory;

    private Notation(PhraseFactory factory) {
        this.factory = factory;
    }

    /**
     * Displays an operand in its own usual notation. The operand must not be the very node whose notation is being
     * described, or the recursion never ends.
     */
    public static Notation of(Expr<?> operand) {
        return new Notation(typesetter -> typesetter.typeset(operand));
    }

    /** Displays a name in the style of a variable. */
    public static Notation name(String name) {
        return new Notation(typesetter -> TokenPhrases.variable(name));
    }

    /** Displays a function call: the name, upright, and then the arguments in brackets. */
    public static Notation function(String name, Notation... arguments) {
        List<Notation> given = List.of(arguments);
        return new Notation(typesetter -> Phrases.call(TokenPhrases.function(name), all(given, typesetter)));
    }

    /**
     * Displays an operator between two operands. The operator is left-associative, so (a ⊕ b) ⊕ c needs no brackets,
     * unless its precedence is {@link Precedence#RELATION}. It gets brackets when mixed with other operators of the
     * same precedence.
     */
    public static Notation infix(Notation left, String operator, Notation right, Precedence precedence) {
        Level level = Level.valueOf(precedence.name());
        Sign sign = new Sign(
                operator,
                level,
                "user " + operator,
                precedence == Precedence.RELATION ? Sign.Grouping.NONE : Sign.Grouping.LEFT);
        return new Notation(typesetter -> Phrases.infix(sign, all(List.of(left, right), typesetter)));
    }

    /** Displays an operator before its operand, as in ¬p. */
    public static Notation prefix(String operator, Notation operand) {
        return new Notation(
                typesetter -> Phrases.prefix(Box.operator(operator), operand.factory.make(typesetter), Level.FRACTION));
    }

    /** Displays an operator after its operand, as in n!. */
    public static Notation postfix(Notation operand, String operator) {
        return new Notation(typesetter -> Phrases.postfix(operand.factory.make(typesetter), operator));
    }

    /** Displays items between two delimiters, separated by commas, as in ⟨a, b⟩. */
    public static Notation fenced(String open, String close, Notation... items) {
        List<Notation> given = List.of(items);
        return new Notation(typesetter -> Phrases.fenced(open, all(given, typesetter), close));
    }

    public static Notation fraction(Notation numerator, Notation denominator) {
        return new Notation(typesetter ->
                Phrases.fraction(numerator.factory.make(typesetter), denominator.factory.make(typesetter)));
    }

    public static Notation subscript(Notation base, Notation index) {
        return new Notation(typesetter -> Phrases.subscript(
                base.factory.make(typesetter), index.factory.make(typesetter).box()));
    }

    public static Notation superscript(Notation base, Notation exponent) {
        return new Notation(typesetter -> Phrases.superscript(
                base.factory.make(typesetter), exponent.factory.make(typesetter).box()));
    }

    private static List<Phrase> all(List<Notation> notations, Typesetter typesetter) {
        return notations.stream()
                .map(notation -> notation.factory.make(typesetter))
                .toList();
    }
}
