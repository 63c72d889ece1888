/**
 * Changes the markup of one formula in a document, and keeps the source text of every term that stays.
 *
 * <p>Read {@link FormulaEditor} first, which is the entry point, and then {@link TermPatcher}, which finds the smallest
 * change. {@link MarkupScanner} locates the tags in the text, {@link TermElements} maps nodes to them, and
 * {@link NewMarkup} writes the terms that have no text yet.
 */
package dev.phrasebook.internal.edit;
