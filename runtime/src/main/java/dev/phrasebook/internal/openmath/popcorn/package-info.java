/**
 * Reads and writes Popcorn, a compact syntax for typing any OpenMath object, such as {@code sin($x)^2 + 1}. Start with
 * {@code PopcornParser}. The parser and {@link dev.phrasebook.internal.openmath.popcorn.PopcornWriter} share the tables
 * {@code Operator}, {@code Statement} and {@code BareNames}.
 */
package dev.phrasebook.internal.openmath.popcorn;
