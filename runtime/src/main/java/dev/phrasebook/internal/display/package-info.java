/**
 * Prints the boxes of the package {@code notation}. Start with {@link LatexEncoder} for LaTeX,
 * {@link PresentationFormat} for Presentation MathML, or {@link HtmlPage} for a web page. Names and strings in a
 * formula are untrusted, so they are always escaped.
 */
package dev.phrasebook.internal.display;
