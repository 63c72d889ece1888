package dev.phrasebook;

/**
 * How to read the input, where that cannot be detected from its content. The default, {@link #AUTO}, suits all XML,
 * HTML, JSON and binary input. A plain-text syntax must be chosen.
 *
 * @see Phrasebook.Builder#from
 */
public enum Dialect {
    /** Detects XML, HTML, JSON or binary OpenMath from the content, and reads MathML by the rules of MathML 3 and 4. */
    AUTO,
    /**
     * Detects the format as {@link #AUTO} does, but reads MathML by the table for MathML 2 in Carlisle et al.,
     * <cite>Conversion between MathML and OpenMath</cite>. For example, {@code 0 < x < 1} is read as two comparisons
     * joined by "and".
     */
    MATHML2,
    /** Popcorn, a compact text syntax for any OpenMath object, such as {@code sin($x)^2 + 1}. */
    POPCORN,
    /** Formulas as people type them, such as {@code sin(x)^2 + 1}, one per line. */
    INFIX,
    /** The infix syntax of libSBML for SBML Level 3, which Antimony also uses. There is one formula per line. */
    SBML_INFIX
}
