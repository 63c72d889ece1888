/**
 * Writes Content MathML: proposes an idiom for each node, keeps it if the rules read it back, and otherwise writes a
 * plain form.
 */
package dev.phrasebook.internal.mathml.write;
