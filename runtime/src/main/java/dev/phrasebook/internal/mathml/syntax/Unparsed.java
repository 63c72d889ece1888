package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.Element;

/**
 * Markup that is not valid Content MathML, and so is kept as an element of the general tree. Its child nodes exist so
 * that ids inside it can be found.
 */
public sealed interface Unparsed extends ContentNode permits Presentation, Unknown, Malformed {
    Element element();
}
