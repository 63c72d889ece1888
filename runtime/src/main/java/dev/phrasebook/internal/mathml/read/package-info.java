/**
 * Reads Content MathML: parses the children of a {@code <math>}, and converts each to an object with
 * {@code mathml.rules}. This package keeps the state that those children share: ids and declarations.
 *
 * <p>Start with {@link MathmlReader}, which returns a {@link MathScope} for each {@code <math>}.
 */
package dev.phrasebook.internal.mathml.read;
