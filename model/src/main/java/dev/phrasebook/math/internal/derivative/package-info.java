/**
 * Symbolic differentiation, for {@code Rewrites.differentiate} and for the Jacobians that the evaluator compiles.
 *
 * <p>Read {@link dev.phrasebook.math.internal.derivative.Differentiation} first. It drives {@code DerivativeRules},
 * which has a rule for each symbol. The rules build their results with {@code Tidy}, {@code TidySum} and
 * {@code TidyProduct}, which simplify as they build, so there is no pass that simplifies afterwards.
 *
 * <p>The <em>slope</em> of a function f is its derivative f′(u) by its own argument: the outer factor in the chain
 * rule. A <em>guard</em> is a piecewise case that gives 0 where the formula for a derivative would give NaN.
 */
package dev.phrasebook.math.internal.derivative;
