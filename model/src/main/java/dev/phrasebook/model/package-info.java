/**
 * Formulas as immutable trees. Start with {@link dev.phrasebook.model.Expr}, the class of every node.
 *
 * <p>The trees follow OpenMath, a standard for saying what a formula means rather than how it looks. OpenMath calls a
 * tree or subtree an <em>object</em>, and has only a few kinds of them. The formula sin x + 1 is:
 *
 * <pre>
 * Application             arith1.plus(transc1.sin($x), 1)
 *     Symbol              arith1.plus
 *     Application         transc1.sin($x)
 *         Symbol          transc1.sin
 *         Variable        $x
 *     IntegerValue        1
 * </pre>
 *
 * <p>A {@link dev.phrasebook.model.Symbol} is a name with a fixed meaning, which a
 * {@link dev.phrasebook.model.ContentDictionary} gives it: {@code arith1.plus} is the symbol {@code plus} of the
 * dictionary {@code arith1}.
 *
 * <ul>
 *   <li>To build a formula with types that the compiler checks, use {@link dev.phrasebook.math.Maths} or the factories
 *       under {@link dev.phrasebook.cd}. {@link dev.phrasebook.model.Sort} explains those types.
 *   <li>To make leaves, use {@link dev.phrasebook.model.Literals} and {@link dev.phrasebook.model.Variables}.
 *   <li>To build from names that are known only at run time, use {@link dev.phrasebook.model.Exprs}.
 *   <li>To get the value of a number, use {@link dev.phrasebook.model.Numbers}.
 * </ul>
 */
package dev.phrasebook.model;
