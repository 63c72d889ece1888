package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.Element;

/** Markup that is no Content MathML, and so stays in the general tree. Its children serve to find ids within it. */
public sealed interface Unparsed extends ContentNode permits Presentation, Unknown, Malformed {
    Element element();
}
