package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The right-hand side of a rule. */
interface Replacement {
    /**
     * Builds the replacement for a match. Returns empty if that is impossible, as when a private variable would escape
     * its scope.
     *
     * @param incomingName returns the name to use for a free variable that the replacement introduces
     */
    Optional<Expr<?>> of(Match match, UnaryOperator<String> incomingName);
}
