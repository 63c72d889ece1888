package dev.phrasebook.internal.infix;

import org.jspecify.annotations.Nullable;

/**
 * What surrounds an operand that is being printed, which decides whether it needs brackets.
 *
 * @param loosest the lowest precedence that needs no brackets here
 * @param naryParent the n-ary operator whose first operand this is, or null. {@code (a + b) + c} needs its brackets, or
 *     it would read back as one sum
 * @param minusSigns how many unary minus signs come directly before the operand, counted up to two
 */
record OperandContext(Level loosest, @Nullable InfixOperator naryParent, int minusSigns) {
    /** The context of a whole formula or a function's argument, where nothing needs brackets. */
    static final OperandContext UNRESTRICTED = of(Level.OR);

    static OperandContext of(Level loosest) {
        return new OperandContext(loosest, null, 0);
    }

    /** Returns the context of an operator's first operand. */
    static OperandContext ofFirstOperand(InfixOperator operator, InfixDialect dialect) {
        Level level = operator.level(dialect);
        return operator.isRelation() || operator == InfixOperator.POWER
                ? of(level.tighter())
                : new OperandContext(level, operator.isNary() ? operator : null, 0);
    }

    /** Returns the context of the operand of a unary minus that stands in this context. */
    OperandContext afterMinus() {
        return new OperandContext(Level.SIGN, null, Math.min(2, minusSigns + 1));
    }

    boolean needsBrackets(InfixOperator operator, InfixDialect dialect) {
        return operator == naryParent || operator.level(dialect).isLooserThan(loosest);
    }

    /** Whether an operand that starts with a prefix operator needs brackets, as in {@code (-a)^2}. */
    boolean signNeedsBrackets() {
        return Level.SIGN.isLooserThan(loosest);
    }

    /**
     * Whether a number needs brackets. {@code -2} is one number, so the negation of 2 is written {@code -(2)}. In
     * {@code --2}, neither sign is part of the number.
     */
    boolean numberNeedsBrackets(boolean negative, boolean takesSign) {
        return negative ? minusSigns > 0 || signNeedsBrackets() : takesSign && minusSigns == 1;
    }
}
