/**
 * Builds formulas as a textbook writes them, and recognises the mathematics in an expression tree.
 *
 * <ul>
 *   <li>{@link dev.phrasebook.math.Maths} builds formulas, with one static import.
 *   <li>{@link dev.phrasebook.math.Construct} views a tree as a derivative, a sum, a chain of relations and so on,
 *       where the tree itself has only symbols and lambdas. Each construct both builds its tree and recognises it.
 *   <li>{@link dev.phrasebook.math.Translator} is the base class for turning formulas into something else, such as
 *       source code.
 * </ul>
 *
 * <p>Nothing in this package reads or writes a format.
 *
 * <h2>Notation in these pages</h2>
 *
 * <p>A tree is written {@code f(a, b)} for f applied to a and b, and {@code lambda[x -> E]} for a binder, here
 * {@code lambda}, that binds x in E. Names such as {@code sum} and {@code diff} are symbols: operators and constants
 * whose meaning OpenMath fixes in a dictionary. An <em>attribution</em> is an annotation on a node, such as its type or
 * units. The Java examples assume:
 *
 * <pre>{@code
 * import static dev.phrasebook.math.Maths.*;
 *
 * var x = numeric("x");   // and likewise y, k and n
 * }</pre>
 */
package dev.phrasebook.math;
