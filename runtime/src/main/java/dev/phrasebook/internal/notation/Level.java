package dev.phrasebook.internal.notation;

/** The precedence levels of displayed notation, from the loosest to the tightest. */
public enum Level {
    /** The level of x ↦ y, and of the body of a quantifier. */
    MAPPING,
    IMPLICATION,
    DISJUNCTION,
    CONJUNCTION,
    RELATION,
    SET_OPERATION,
    SUM,
    PRODUCT,
    COMPOSITION,
    /** A fraction, or a phrase that starts with a prefix operator such as ∑. */
    FRACTION,
    /** A phrase with a superscript or a postfix operator. */
    SCRIPT,
    ATOM;

    boolean isLooserThan(Level other) {
        return compareTo(other) < 0;
    }
}
