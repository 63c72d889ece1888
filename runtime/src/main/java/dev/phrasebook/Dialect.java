package dev.phrasebook;

/** Choices of reading that the input itself cannot tell. */
public enum Dialect {
    /** XML, HTML, JSON or binary, told by content, with MathML read by the rules of MathML 3 and 4. */
    AUTO,
    /** The same, with MathML read by the table of Carlisle et al. */
    MATHML2,
    /** Popcorn. */
    POPCORN
}
