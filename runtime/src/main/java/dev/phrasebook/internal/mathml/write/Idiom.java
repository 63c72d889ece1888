package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Cases;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Markup;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A proposal to write one object in MathML's short markup, such as {@code <apply><sum/>} with limits, and not in strict
 * markup. {@link IdiomaticForms} checks the proposal and turns it into markup.
 */
sealed interface Idiom {
    /**
     * No idiom: the node is written under its symbol's element if it has one, and otherwise under a {@code <csymbol>}.
     */
    Idiom NONE = new None();

    /** See {@link #NONE}. */
    record None() implements Idiom {}

    /**
     * An operator element with qualifiers and operands.
     *
     * @param keepsMeaningOnly whether to skip the check that it reads back as the same object
     */
    record Operation(Operator operator, Arguments arguments, boolean keepsMeaningOnly) implements Idiom {}

    /** Like {@link Operation}, but with a head that is not an operator element. */
    record Qualified(Expr<?> head, Arguments arguments, boolean keepsMeaningOnly) implements Idiom {}

    /** A {@code <cn>} that is known to read back. Its attributes are in the order in which they are written. */
    record Numeral(List<Markup.Attribute> attributes, List<String> parts) implements Idiom {}

    /** An {@code <interval>}. An empty closure is left out. */
    record IntervalElement(String closure, Bounds bounds) implements Idiom {}

    /** A {@code <piecewise>}. */
    record ByCases(Cases cases) implements Idiom {}

    /** An equivalent object to write in place of this one. */
    record Instead(Expr<?> expr) implements Idiom {}

    /** An idiom that may not mean the same as the object, with the warning to give when it is used. */
    record Guess(Idiom idiom, String warning) implements Idiom {}

    /** Returns an operation that is written only if it reads back as the same object. */
    static Idiom checked(Operator operator, Arguments arguments) {
        return new Operation(operator, arguments, false);
    }

    static Idiom checked(BundledSymbol operator, Arguments arguments) {
        return checked(ElementTable.operator(operator), arguments);
    }

    /** Returns an operation that is known to mean the same, though it may read back as another object. */
    static Idiom unchecked(Operator operator, Arguments arguments) {
        return new Operation(operator, arguments, true);
    }

    static Idiom unchecked(BundledSymbol operator, Arguments arguments) {
        return unchecked(ElementTable.operator(operator), arguments);
    }

    static Idiom instead(Expr<?> expr) {
        return new Instead(expr);
    }

    /** Returns the idiom for a matched construct, or {@link #NONE} if nothing matched. */
    static <T> Idiom of(Optional<T> found, Function<T, Idiom> idiom) {
        return found.isPresent() ? idiom.apply(found.get()) : NONE;
    }
}
