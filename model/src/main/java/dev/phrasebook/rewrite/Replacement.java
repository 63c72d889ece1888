package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The right-hand side of a rule. */
interface Replacement {
    /**
     * What stands for a match, or nothing if it cannot be built.
     *
     * @param incomingName gives the name to use for a free variable that the replacement brings in
     */
    Optional<Expr<?>> of(Match match, UnaryOperator<String> incomingName);
}
