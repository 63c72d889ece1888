package dev.phrasebook.internal.eval;

import dev.phrasebook.model.Expr;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * What a {@link Node} does with its operands.
 *
 * <p>Most operations are harmless wherever they are computed. A call of Java code and a loop are not: they may throw, or take long. So
 * their first operand says <em>when</em> the formula reaches them, and while that is false they do nothing and give 0.
 */
sealed interface Operation {
    record Constant(double value) implements Operation {}

    record Input(int index) implements Operation {}

    /** The operator is the symbol that the function stands for. */
    record Unary(Expr<?> operator, DoubleUnaryOperator function) implements Operation {}

    record Binary(Expr<?> operator, DoubleBinaryOperator function) implements Operation {}

    /** Operands: when, and then the arguments. */
    record JavaCall(Expr<?> called, Definition.ByCode code) implements Operation {}

    /** The operations that have no setting. */
    enum Plain implements Operation {
        /** Operands: a condition, the value if it holds, and the value if not. */
        CHOICE,
        /** The index of a loop. Operands: when, the first integer, and how many there are. */
        INTEGER_INDEX,
        /** The index of a loop over a set. Operands: when, and then the members. */
        MEMBER_INDEX,
        /** Operands: the index, and the term. The index says when. */
        SUM,
        PRODUCT,
        /** The derivative of a product. Operands: the index, the term, and the term's derivative. */
        PRODUCT_DERIVATIVE
    }
}
