/**
 * Searches formulas and changes them. These classes work on the terms that a reader sees, and not on every node of the
 * tree, so they never break up a number, a derivative or a sum.
 *
 * <ul>
 *   <li>{@link dev.phrasebook.rewrite.Rewrites} lists and replaces terms, renames variables, inlines definitions and
 *       differentiates. Start there: it also defines <em>term</em>, and <em>private</em> and <em>shared</em> variables.
 *   <li>A {@link dev.phrasebook.rewrite.Pattern} finds terms by their shape, and gives a
 *       {@link dev.phrasebook.rewrite.Match} for each.
 *   <li>A {@link dev.phrasebook.rewrite.Rule} replaces what a pattern finds, and a
 *       {@link dev.phrasebook.rewrite.RuleSet} applies several rules.
 * </ul>
 *
 * <p>The examples assume {@code import static dev.phrasebook.math.Maths.*}, and variables such as
 * {@code var x = numeric("x")}.
 */
package dev.phrasebook.rewrite;
