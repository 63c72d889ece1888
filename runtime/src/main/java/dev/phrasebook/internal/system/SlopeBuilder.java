package dev.phrasebook.internal.system;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.internal.eval.Arithmetic;
import dev.phrasebook.internal.eval.Operand;
import dev.phrasebook.model.Expr;
import java.util.function.DoubleBinaryOperator;

/**
 * Adds the formula of a slope to a graph, replacing small powers and some divisions by faster multiplications. That may
 * change the last digit, which is allowed for a derivative but not for the values of the system itself.
 */
final class SlopeBuilder extends GraphBuilder {
    /** Computing a higher power by multiplication would lose more than one digit. */
    private static final int HIGHEST_MULTIPLIED_POWER = 16;

    SlopeBuilder(Graph graph) {
        super(graph);
    }

    @Override
    public Operand binary(int mark, Expr<?> operator, DoubleBinaryOperator function, Operand left, Operand right) {
        Node a = nodeOf(left);
        Node b = nodeOf(right);
        if (function == Arithmetic.DIVIDE) {
            return operandOf(quotient(a, b));
        }
        if (operator.equals(Arith1.POWER) && b.isConstant() && isSmallAndWhole(b.value())) {
            return operandOf(power(a, (int) b.value()));
        }
        return super.binary(mark, operator, function, left, right);
    }

    /**
     * Computes a / b^2 as (a / b) * (1 / b), which reuses two quotients and cannot overflow in b^2. A minus is moved
     * outside the quotient, where {@link Partial} can cancel it.
     */
    private Node quotient(Node dividend, Node divisor) {
        if (dividend.isNegation()) {
            return graph.negate(quotient(dividend.operand(0), divisor));
        }
        if (divisor.isOf(Arithmetic.MULTIPLY) && divisor.operand(0).equals(divisor.operand(1))) {
            Node root = divisor.operand(0);
            return graph.times(graph.divide(dividend, root), graph.divide(graph.one, root));
        }
        return graph.divide(dividend, divisor);
    }

    private Node power(Node base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        Node half = power(base, exponent / 2);
        Node square = graph.times(half, half);
        return exponent % 2 == 0 ? square : graph.times(square, base);
    }

    private static boolean isSmallAndWhole(double exponent) {
        return exponent >= 1 && exponent <= HIGHEST_MULTIPLIED_POWER && exponent == Math.rint(exponent);
    }
}
