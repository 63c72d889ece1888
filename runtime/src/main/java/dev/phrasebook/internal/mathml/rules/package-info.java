/**
 * What Content MathML means: the rules of appendix F of MathML 4, and the dialects that depart from them. The reader
 * applies them to what it finds, and the writer to what it proposes. docs/sources.md lists the works that they cite.
 */
package dev.phrasebook.internal.mathml.rules;
