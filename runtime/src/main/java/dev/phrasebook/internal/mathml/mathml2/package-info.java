/**
 * So and Watt's first strategy: native MathML 2 wherever the meaning allows. Each class overrides those
 * proposals for MathML 3 that a special transformation or a heuristic can better.
 */
package dev.phrasebook.internal.mathml.mathml2;
