package dev.phrasebook.internal.notation;

/** How tightly a phrase holds together, loosest first. */
public enum Level {
    MAPPING,
    IMPLICATION,
    DISJUNCTION,
    CONJUNCTION,
    RELATION,
    SET_OPERATION,
    SUM,
    PRODUCT,
    COMPOSITION,
    FRACTION,
    SCRIPT,
    ATOM;

    boolean isLooserThan(Level other) {
        return compareTo(other) < 0;
    }
}
