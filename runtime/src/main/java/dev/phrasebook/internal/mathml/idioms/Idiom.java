package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;

/** A way to write one node. */
public sealed interface Idiom {
    /** The node as it stands: under its symbol's element if {@link Operator} has one, and otherwise as a {@code <csymbol>}. */
    Idiom AS_IT_STANDS = new AsItStands();

    /** See {@link #AS_IT_STANDS}. */
    record AsItStands() implements Idiom {}

    /**
     * An operator element with qualifiers and operands.
     *
     * @param keepsMeaningOnly whether to write it even though it is read as another object
     */
    record Operation(Operator operator, Arguments call, boolean keepsMeaningOnly) implements Idiom {}

    /** The same with any other head. */
    record Qualified(Expr<?> head, Arguments call, boolean keepsMeaningOnly) implements Idiom {}

    /** An element that is known to be right, to which these children are added. */
    record Container(Element element, List<? extends Expr<?>> children) implements Idiom {}

    /** A {@code <piecewise>}, if these are all pieces. */
    record Cases(List<? extends Expr<?>> pieces) implements Idiom {}

    /**
     * Another object that means the same.
     *
     * @param guess a warning, if it only probably does
     */
    record Instead(Expr<?> expr, Optional<String> guess) implements Idiom {}

    static Idiom of(Operator operator, Arguments call) {
        return new Operation(operator, call, false);
    }

    static Idiom of(Operator operator, List<? extends Expr<?>> operands) {
        return of(operator, Arguments.of(operands));
    }

    static Idiom meaning(Operator operator, Arguments call) {
        return new Operation(operator, call, true);
    }

    static Idiom instead(Expr<?> expr) {
        return new Instead(expr, Optional.empty());
    }
}
