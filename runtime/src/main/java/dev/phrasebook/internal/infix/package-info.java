/**
 * Reads and writes formulas as people type them, such as {@code sin(x)^2 + 1}. There is one grammar, and
 * {@link InfixDialect} lists where {@code infix} and {@code sbml-infix} differ.
 *
 * <p>Start with {@code InfixParser} for reading and {@code InfixPrinter} for writing. They share three tables:
 * {@code InfixOperator}, {@code BuiltInNames} and {@code CallForm}.
 */
package dev.phrasebook.internal.infix;
