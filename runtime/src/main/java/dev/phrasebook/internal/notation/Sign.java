package dev.phrasebook.internal.notation;

/**
 * An infix operator of displayed notation, such as + or ∈.
 *
 * @param glyph the operator's text
 * @param level its precedence
 * @param family a key shared by the operators that may follow each other without brackets, as + and − do
 * @param grouping its associativity
 */
public record Sign(String glyph, Level level, String family, Grouping grouping) {
    /** On which sides an operand of the same family needs no brackets. */
    public enum Grouping {
        BOTH,
        LEFT,
        NONE
    }

    public static final Sign PLUS = new Sign("+", Level.SUM, "+", Grouping.BOTH);
    public static final Sign MINUS = new Sign("−", Level.SUM, "+", Grouping.LEFT);
    public static final Sign TIMES = associative("⋅", Level.PRODUCT);
    static final Sign IN = relation("∈");
    static final Sign CARTESIAN_PRODUCT = binary("×", Level.SET_OPERATION);

    public static Sign associative(String glyph, Level level) {
        return new Sign(glyph, level, glyph, Grouping.BOTH);
    }

    /** Returns an operator that is not associative, so that it gets brackets when it is nested in itself. */
    public static Sign binary(String glyph, Level level) {
        return new Sign(glyph, level, "binary " + glyph, Grouping.NONE);
    }

    public static Sign relation(String glyph) {
        return binary(glyph, Level.RELATION);
    }
}
