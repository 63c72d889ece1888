/**
 * Lays out a formula in textbook notation. The result is a tree of {@link Box}es, from which the package
 * {@code display} prints both LaTeX and Presentation MathML.
 *
 * <p>Start with {@link Typesetter}. It looks each symbol up in {@code NotationTable}, whose rows point to classes such
 * as {@code ArithmeticNotation}. Those build {@link Phrase}s, which are boxes with a precedence, so that brackets are
 * added only where they are needed.
 */
package dev.phrasebook.internal.notation;
