package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.Conditions;
import dev.phrasebook.model.Expr;
import java.util.function.Supplier;

/**
 * What tells one dialect from another.
 *
 * @param mathml2 whether to follow the table of Carlisle et al. where it differs from MathML 3
 * @param conditions how a condition is read
 * @param unspecifiedSet gives the set over which a condition ranges when nothing else says
 */
public record Choices(boolean mathml2, Conditions conditions, Supplier<Expr<?>> unspecifiedSet) {}
