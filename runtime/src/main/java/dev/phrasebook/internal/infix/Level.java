package dev.phrasebook.internal.infix;

/** How tightly something binds, loosest first. */
@SuppressWarnings("EnumOrdinal") // The order is the point.
enum Level {
    OR,
    AND,
    /** The word {@code not}, as in Python. The sign {@code !} binds as in C. */
    NOT,
    RELATION,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM;

    private static final Level[] ALL = values();

    boolean isLooserThan(Level other) {
        return ordinal() < other.ordinal();
    }

    Level tighter() {
        return ALL[ordinal() + 1];
    }
}
