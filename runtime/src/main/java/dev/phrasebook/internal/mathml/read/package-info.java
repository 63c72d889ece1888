/**
 * Reads Content MathML: parses the children of a {@code <math>}, and takes each through the rules with what they
 * share.
 */
package dev.phrasebook.internal.mathml.read;
