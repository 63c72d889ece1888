package dev.phrasebook;

import java.util.Locale;

/**
 * The formats that a formula can be written in. Unless a constant says otherwise, the format is lossless:
 * {@link Phrasebook#standard()} reads the output back as an equal {@code Expr}.
 */
public enum Format {
    /** OpenMath's XML encoding. */
    OPENMATH,
    /** OpenMath's binary encoding, in the form that the algebra system GAP reads. */
    BINARY,
    /** OpenMath's JSON encoding. */
    JSON,
    /**
     * Popcorn, a compact text syntax for OpenMath, such as {@code sin($x)^2 + 1}. Read it with {@link Dialect#POPCORN}.
     */
    POPCORN,
    /**
     * OpenMath XML in which a binding may have several bodies, as Davenport and Kohlhase proposed. OpenMath 2 does not
     * allow that. See {@link Conditions#BOUND}.
     */
    OPENMATH_EXTENDED,
    /** Content MathML as a person would write it, with elements such as {@code <sin/>}. */
    MATHML,
    /** Strict Content MathML, which mirrors OpenMath: sine is {@code <csymbol cd="transc1">sin</csymbol>}. */
    MATHML_STRICT,
    /**
     * Content MathML for programs that know only MathML 2, written by So and Watt's method. It keeps the meaning, but
     * may be read back as a different tree.
     */
    MATHML2,
    /**
     * Any formula encoded in only six elements of MathML 2, by So and Watt's method. Use it to pass formulas without
     * loss through a program that accepts only MathML 2.
     */
    MATHML2_CARRIER,
    /** Presentation MathML, in the subset that browsers display (MathML Core). It cannot be read back. */
    PRESENTATION,
    /** LaTeX that needs the packages amsmath and amssymb. It cannot be read back. */
    LATEX,
    /** A self-contained web page that displays the formulas. It cannot be read back. */
    HTML,
    /** The Java source of a class {@code Formulas} that builds the formulas. It cannot be read back. */
    JAVA,
    /**
     * Formulas as people type them, such as {@code sin(x)^2 + 1}. Read them with {@link Dialect#INFIX}. Annotations and
     * units are left out.
     */
    INFIX,
    /**
     * The infix syntax of libSBML for SBML Level 3. Read it with {@link Dialect#SBML_INFIX}. Annotations are left out,
     * but units are kept.
     */
    SBML_INFIX,
    /**
     * The subset of MathML that SBML Level 3 Version 2, a format for models in biology, allows. A symbol that SBML
     * lacks is replaced by its definition, and is refused if it cannot be reduced to symbols that SBML has. Annotations
     * are left out, but units are kept.
     */
    SBML,
    /**
     * The subset of MathML that CellML 2.0 allows, written in the same way as {@link #SBML}. A number with no units is
     * written as {@code dimensionless}, with a warning.
     */
    CELLML;

    /** The format's name on the command line, such as {@code mathml-strict}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether this format writes each formula as one XML element, which can be placed inside another document. */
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
