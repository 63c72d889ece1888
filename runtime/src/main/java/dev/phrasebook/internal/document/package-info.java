/**
 * Finds the formulas in a <em>host document</em>, which is any XML or HTML that has formulas in it, and copies such a
 * document with its formulas replaced or edited. An element at which mathematics starts, such as {@code <math>} or
 * {@code <OMOBJ>}, is called an <em>island</em>.
 *
 * <p>Read {@link Documents} first, and then {@link XmlDocument}, which is the usual way of reading. {@link Embedding}
 * converts every formula of a document to another format, and {@link DocumentEditing} changes single terms.
 */
package dev.phrasebook.internal.document;
