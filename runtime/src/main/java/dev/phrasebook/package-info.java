/**
 * Reads, writes and checks formulas. Start with {@link dev.phrasebook.Phrasebook}.
 *
 * <p>OpenMath and Content MathML are two standards that record what a formula means, rather than how it looks. Both
 * describe a tree of numbers, variables and <em>symbols</em>. A symbol is a name with a fixed meaning, such as
 * {@code arith1.plus}, which is {@code plus} in the <em>content dictionary</em> {@code arith1}. In Java that tree is an
 * {@link dev.phrasebook.model.Expr}. Every reader produces one and every writer takes one, so any input can be
 * converted to any {@link dev.phrasebook.Format}.
 *
 * <pre>{@code
 * Expr<?> formula = Phrasebook.standard().parse("x^2 + 1");
 * String mathml = Phrasebook.standard().write(formula, Format.MATHML);
 * }</pre>
 */
package dev.phrasebook;
