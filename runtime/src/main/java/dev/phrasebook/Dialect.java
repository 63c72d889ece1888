package dev.phrasebook;

/** Choices of reading that the input itself cannot tell. */
public enum Dialect {
    /** XML, HTML, JSON or binary, told by content, with MathML read by the rules of MathML 3 and 4. */
    AUTO,
    /** The same, with MathML read by the table of Carlisle et al. */
    MATHML2,
    /** Popcorn. */
    POPCORN,
    /** Formulas as people type them, such as {@code sin(x)^2 + 1}, one a line. */
    INFIX,
    /** The Level 3 formulas of libSBML, as in Antimony, one a line. */
    SBML_INFIX
}
