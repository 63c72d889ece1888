package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;

/** What the rules for an operator need to know about the enclosing formula. */
public interface Surroundings {
    /** Returns the placeholder for the set that variables range over when the markup gives none. */
    Expr<? extends Sort.Set> unspecifiedSet();

    /** Returns whether the operator is in the scope of a {@code <bvar>} with this name. */
    boolean binds(String name);
}
