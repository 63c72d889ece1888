package dev.phrasebook;

import java.util.Locale;

/** What a formula can be written as. Unless noted, reading the result with no options gives an equal object. */
public enum Format {
    /** OpenMath's XML encoding. */
    OPENMATH,
    /** OpenMath's binary encoding, as GAP reads it. */
    BINARY,
    /** OpenMath's JSON encoding. */
    JSON,
    /** Popcorn, OpenMath for typing. Read it with {@link Dialect#POPCORN}. */
    POPCORN,
    /** OpenMath XML in which a binding may have several bodies, after Davenport and Kohlhase. */
    OPENMATH_EXTENDED,
    /** Content MathML as a person would write it. */
    MATHML,
    /** Strict Content MathML. */
    MATHML_STRICT,
    /** Native MathML 2, after So and Watt. It keeps the meaning, not the shape. */
    MATHML2,
    /** Any object embedded in six elements of MathML 2, after So and Watt. */
    MATHML2_CARRIER,
    /** MathML Core, which browsers show. It cannot be read back. */
    PRESENTATION,
    /** LaTeX with amsmath and amssymb. It cannot be read back. */
    LATEX,
    /** A self-contained page that shows the formulas. It cannot be read back. */
    HTML,
    /** The source of a class {@code Formulas} that builds the formulas. */
    JAVA,
    /** As people type it, such as {@code sin(x)^2 + 1}. Read it with {@link Dialect#INFIX}. It leaves out annotations and units. */
    INFIX,
    /** The Level 3 formulas of libSBML. Read them with {@link Dialect#SBML_INFIX}. It leaves out annotations, but not units. */
    SBML_INFIX,
    /**
     * The MathML that SBML Level 3 Version 2 allows. A symbol that SBML lacks is written by its definition, or refused. It leaves
     * out annotations, but not units.
     */
    SBML,
    /** The same for CellML 2.0. A number with no units is written as {@code dimensionless}, with a warning. */
    CELLML;

    /** The name on the command line, such as {@code mathml-strict}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a formula is one XML element, which can stand inside another document. */
    public boolean isXml() {
        return switch (this) {
            case OPENMATH,
                    OPENMATH_EXTENDED,
                    MATHML,
                    MATHML_STRICT,
                    MATHML2,
                    MATHML2_CARRIER,
                    PRESENTATION,
                    SBML,
                    CELLML -> true;
            case BINARY, JSON, POPCORN, LATEX, HTML, JAVA, INFIX, SBML_INFIX -> false;
        };
    }
}
