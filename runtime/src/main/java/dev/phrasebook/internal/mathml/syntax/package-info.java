/**
 * The syntax tree of Content MathML, with its parser, its printer and the table of its elements. This package knows the
 * shape of markup. What the markup means is in {@code mathml.rules}.
 *
 * <p>Start with {@link ContentNode}, then {@link ContentParser}. {@link ElementTable} maps operator elements to symbols
 * and back. The "general tree" is the untyped XML tree of {@link dev.phrasebook.internal.xml.Element}s, which holds any
 * markup that is not Content MathML.
 */
package dev.phrasebook.internal.mathml.syntax;
