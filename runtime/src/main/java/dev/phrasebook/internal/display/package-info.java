/** Prints the notation's boxes as LaTeX, as Presentation MathML, and on a web page. */
package dev.phrasebook.internal.display;
