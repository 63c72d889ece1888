/**
 * Proposes, for each symbol, the MathML that a person would write: one visitor a dictionary. A proposal
 * may be a guess, since the writer tries it against the reader's rules before it is used.
 */
package dev.phrasebook.internal.mathml.idioms;
