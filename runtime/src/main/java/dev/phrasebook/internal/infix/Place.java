package dev.phrasebook.internal.infix;

import org.jspecify.annotations.Nullable;

/**
 * Where an operand stands, which decides whether it needs brackets.
 *
 * @param loosest the loosest that can stand here without them
 * @param runsOn the operator that follows, if it would take an operation of its own kind into its row
 * @param minusSigns how many stand directly before it, counted up to two
 */
record Place(Level loosest, @Nullable InfixOperator runsOn, int minusSigns) {
    static final Place FREE = of(Level.OR);

    static Place of(Level loosest) {
        return new Place(loosest, null, 0);
    }

    /** The place of an operator's first operand. */
    static Place before(InfixOperator operator, InfixDialect dialect) {
        Level level = operator.level(dialect);
        return operator.isRelation() || operator == InfixOperator.POWER
                ? of(level.tighter())
                : new Place(level, operator.runs() ? operator : null, 0);
    }

    /** The place after a minus sign that stands here. */
    Place afterMinus() {
        return new Place(Level.SIGN, null, Math.min(2, minusSigns + 1));
    }

    boolean brackets(InfixOperator operator, InfixDialect dialect) {
        return operator == runsOn || operator.level(dialect).isLooserThan(loosest);
    }

    boolean bracketsSign() {
        return Level.SIGN.isLooserThan(loosest);
    }

    /** {@code -2} is one number and {@code -(2)} the negative of one. In {@code --2}, neither sign is the number's. */
    boolean bracketsNumber(boolean negative, boolean takesSign) {
        return negative ? minusSigns > 0 || bracketsSign() : takesSign && minusSigns == 1;
    }
}
