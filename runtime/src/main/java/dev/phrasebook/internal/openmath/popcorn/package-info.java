/**
 * Reads and writes Popcorn, a compact syntax for typing any OpenMath object, such as {@code sin($x)^2 + 1}. Start with
 * {@code Parser}. The parser and {@link dev.phrasebook.internal.openmath.popcorn.PopcornWriter} share the tables
 * {@code Infix}, {@code Statement} and {@code BareNames}.
 */
package dev.phrasebook.internal.openmath.popcorn;
