package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;

/**
 * Answers the two questions that {@link OperatorRules} has about the formula around an operator: which variables are
 * bound there, and which set to use if the markup gives no domain.
 */
public interface Surroundings {
    /** Returns the placeholder for the set that variables range over when the markup gives none. */
    Expr<? extends Sort.Set> unspecifiedSet();

    /** Returns whether the operator is in the scope of a {@code <bvar>} with this name. */
    boolean binds(String name);
}
