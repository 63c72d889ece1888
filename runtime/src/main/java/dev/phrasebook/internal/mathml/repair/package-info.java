/**
 * The repairs of {@code --lenient}. They rewrite the nonstandard MathML that REDUCE, SymPy and Maxima print into
 * standard markup, which the normal reader then converts. Each repair gives a warning. Markup whose meaning is
 * uncertain is left unchanged, for the reader to refuse.
 *
 * <p>Start with {@link MathmlRepairs}, which runs the other classes.
 */
package dev.phrasebook.internal.mathml.repair;
