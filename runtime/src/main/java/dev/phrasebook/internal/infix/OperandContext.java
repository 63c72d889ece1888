package dev.phrasebook.internal.infix;

import org.jspecify.annotations.Nullable;

/**
 * Where an operand stands, which decides whether it needs brackets.
 *
 * @param loosest the loosest that can stand here without them
 * @param naryParent the operator that follows, if it would take an operation of its own kind into its row
 * @param minusSigns how many stand directly before it, counted up to two
 */
record OperandContext(Level loosest, @Nullable InfixOperator naryParent, int minusSigns) {
    static final OperandContext UNRESTRICTED = of(Level.OR);

    static OperandContext of(Level loosest) {
        return new OperandContext(loosest, null, 0);
    }

    /** The place of an operator's first operand. */
    static OperandContext ofFirstOperand(InfixOperator operator, InfixDialect dialect) {
        Level level = operator.level(dialect);
        return operator.isRelation() || operator == InfixOperator.POWER
                ? of(level.tighter())
                : new OperandContext(level, operator.isNary() ? operator : null, 0);
    }

    /** The place after a minus sign that stands here. */
    OperandContext afterMinus() {
        return new OperandContext(Level.SIGN, null, Math.min(2, minusSigns + 1));
    }

    boolean needsBrackets(InfixOperator operator, InfixDialect dialect) {
        return operator == naryParent || operator.level(dialect).isLooserThan(loosest);
    }

    boolean signNeedsBrackets() {
        return Level.SIGN.isLooserThan(loosest);
    }

    /** {@code -2} is one number and {@code -(2)} the negative of one. In {@code --2}, neither sign is the number's. */
    boolean numberNeedsBrackets(boolean negative, boolean takesSign) {
        return negative ? minusSigns > 0 || signNeedsBrackets() : takesSign && minusSigns == 1;
    }
}
