/**
 * Content MathML as a sealed tree with a visitor, how it is parsed and printed, and the table of its elements. It
 * says what markup is, and leaves what markup means to the rules.
 */
package dev.phrasebook.internal.mathml.syntax;
