package dev.phrasebook.internal.infix;

/** The precedence levels of infix, from the loosest to the tightest. */
@SuppressWarnings("EnumOrdinal") // Levels are compared by their order.
enum Level {
    OR,
    AND,
    /** The word {@code not}, which binds loosely as in Python. The operator {@code !} is at {@link #SIGN}, as in C. */
    NOT,
    RELATION,
    SUM,
    PRODUCT,
    /** The prefix operators {@code -}, {@code +} and {@code !}. */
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
