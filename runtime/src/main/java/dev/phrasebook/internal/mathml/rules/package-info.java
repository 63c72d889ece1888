/**
 * The rules of appendix F of MathML 4, on objects rather than markup. The reader applies them to what it
 * finds; the writer applies them to what it proposes, and keeps a proposal only if it gives the object back.
 */
package dev.phrasebook.internal.mathml.rules;
