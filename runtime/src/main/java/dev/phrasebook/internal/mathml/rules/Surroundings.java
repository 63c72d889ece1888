package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;

/** What the rules for an operator must know of the formula around it. */
public interface Surroundings {
    /** The set over which variables range when nothing says. */
    Expr<? extends Sort.Set> unspecifiedSet();

    /** Whether the operator stands in the scope of a {@code <bvar>} of that name. */
    boolean binds(String name);
}
