package dev.phrasebook.internal.system;

import dev.phrasebook.internal.eval.Definition;
import dev.phrasebook.model.Expr;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * What a {@link Node} does with its operands.
 *
 * <p>Most operations are harmless wherever they are computed. A call of Java code and a loop are not: they may throw, or take long. So they have
 * an operand <em>reached</em>: the condition under which their formula gets to them. While that is false they do nothing and give 0.
 */
sealed interface Operation {
    record Constant(double value) implements Operation {}

    record Input(int index) implements Operation {}

    /** The operator is the symbol that the function stands for. */
    record Unary(Expr<?> operator, DoubleUnaryOperator function) implements Operation {}

    record Binary(Expr<?> operator, DoubleBinaryOperator function) implements Operation {}

    /** Operands: reached, and then the arguments. */
    record JavaCall(Expr<?> called, Definition.ByCode code) implements Operation {}

    /** One of the totals of a loop that has several. Operand: that loop. */
    record Total(int place) implements Operation {}

    /** The operations that have no setting. */
    enum Plain implements Operation {
        /** Operands: a condition, the value if it holds, and the value if not. */
        CHOICE,
        /** The index of a loop. Operands: reached, the first integer, and how many there are. */
        INTEGER_INDEX,
        /** The index of a loop over a set. Operands: reached, and then the members. */
        MEMBER_INDEX,
        /** Operands: the index, and the term. The index holds the condition <em>reached</em>. */
        SUM,
        PRODUCT,
        /** Several sums in one loop, each of which is read by a {@link Total}. Operands: the index, and then the terms. */
        SUMS,
        /** The same for the derivatives of a product. Operands: the index, the term, and then the term's derivatives. */
        PRODUCT_DERIVATIVES
    }
}
