/**
 * Takes formulas apart into the terms that a person would point at, and holds what the constructs share with the
 * readers and writers of formats.
 *
 * <p>Read {@link dev.phrasebook.math.internal.PartMapper} first: each construct states its parts through it.
 * {@link dev.phrasebook.math.internal.Decomposition} finds those parts in one term, and
 * {@link dev.phrasebook.math.internal.TermWalker} walks them through a whole formula.
 *
 * <p>These words are used throughout:
 *
 * <ul>
 *   <li><em>Scaffolding</em> is the nodes that only hold a construct's terms together, such as the lambda and the
 *       interval in {@code sum(integer_interval(1, n), lambda[k -> k^2])}.
 *   <li>A <em>private</em> variable means nothing outside its construct, like the k of that sum.
 *   <li>A <em>shared</em> variable is bound in the tree, but is the same variable outside, like the t of dV/dt.
 * </ul>
 */
package dev.phrasebook.math.internal;
