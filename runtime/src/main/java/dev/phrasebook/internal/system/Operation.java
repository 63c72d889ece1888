package dev.phrasebook.internal.system;

import dev.phrasebook.internal.eval.Definition;
import dev.phrasebook.model.Expr;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * What a {@link Node} does with its operands.
 *
 * <p>Most operations are harmless to compute even when their result is not needed. Loops and calls of Java code are
 * not, since they may throw or take long. So they have an operand called <em>reached</em>: the condition under which
 * evaluating the formula would get to them. If it is false, they do nothing and give 0.
 */
sealed interface Operation {
    record Constant(double value) implements Operation {}

    /** One of the system's inputs, by its position. */
    record Input(int index) implements Operation {}

    /** A function of one operand. The operator is the symbol that it implements, which identifies its derivative. */
    record Unary(Expr<?> operator, DoubleUnaryOperator function) implements Operation {}

    record Binary(Expr<?> operator, DoubleBinaryOperator function) implements Operation {}

    /** A call of the user's Java code. Operands: reached, and then the arguments. */
    record JavaCall(Expr<?> called, Definition.ByCode code) implements Operation {}

    /** Reads one total of a loop that accumulates several. Operand: that loop. */
    record Total(int place) implements Operation {}

    /** The operations that need no data besides their operands. */
    enum Plain implements Operation {
        /** Operands: a condition, the value if it holds, and the value if not. */
        CHOICE,
        /** The index of a loop over integers. Operands: reached, the first integer, and the number of integers. */
        INTEGER_INDEX,
        /** The index of a loop over a set. Operands: reached, and then the members. */
        MEMBER_INDEX,
        /** A loop that sums a term. Operands: the index, which also holds <em>reached</em>, and the term. */
        SUM,
        /** A loop that multiplies, with the same operands as {@link #SUM}. */
        PRODUCT,
        /**
         * Several sums in one loop, each of which is read by a {@link Total}. Operands: the index, and then the terms.
         */
        SUMS,
        /**
         * The derivatives of a product in one loop, each read by a {@link Total}. Operands: the index, the term, and
         * then the term's derivatives.
         */
        PRODUCT_DERIVATIVES
    }
}
