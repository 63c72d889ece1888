package dev.phrasebook.internal.system;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.internal.eval.Arithmetic;
import dev.phrasebook.internal.system.Operation.Plain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value in a {@link Graph}. Since the graph holds each value once, equal nodes are the same object. */
final class Node implements Schedule.Item {
    /** The node's place in its graph, which is after those of its operands. */
    final int id;

    final Operation operation;

    /** The index of the innermost loop that the value depends on, or null if it is the same in every turn of every loop. */
    final @Nullable Node index;

    /** How many loops deep that index is: 1 for an outermost loop, and 0 if there is no index. */
    final int loopDepth;

    private final List<Node> operands;

    Node(int id, Operation operation, List<Node> operands) {
        this.id = id;
        this.operation = operation;
        this.operands = operands;
        Node innermost = null;
        for (Node operand : operands) {
            innermost = innermost == null || operand.loopDepth > innermost.loopDepth ? operand : innermost;
        }
        // A loop's total does not depend on the loop's own index.
        // So it belongs to the same outer loop as the condition for reaching it.
        Node around = isLoop() ? reached() : innermost;
        this.index = isIndex() ? this : around == null ? null : around.index;
        this.loopDepth = (around == null ? 0 : around.loopDepth) + (isIndex() ? 1 : 0);
    }

    List<Node> operands() {
        return operands;
    }

    Node operand(int place) {
        return operands.get(place);
    }

    /** For a loop or a call of Java code: the condition under which its formula gets to it. */
    Node reached() {
        return isLoop() ? operand(0).operand(0) : operand(0);
    }

    boolean isIndex() {
        return operation == Plain.INTEGER_INDEX || operation == Plain.MEMBER_INDEX;
    }

    boolean isLoop() {
        return operation == Plain.SUM
                || operation == Plain.PRODUCT
                || operation == Plain.SUMS
                || operation == Plain.PRODUCT_DERIVATIVES;
    }

    boolean isConstant() {
        return operation instanceof Operation.Constant;
    }

    /** The value of a constant. */
    double value() {
        return ((Operation.Constant) operation).value();
    }

    /** Whether it is this constant. Both zeros count as 0. */
    boolean is(double value) {
        return isConstant() && value() == value;
    }

    boolean isNegation() {
        return operation instanceof Operation.Unary unary && unary.function().equals(Arithmetic.NEGATE);
    }

    /** Whether it is a function such as {@code exp} or {@code pow}, as opposed to one instruction of the processor. */
    boolean isSlowCall() {
        return operation instanceof Operation.Binary binary
                ? binary.operator().equals(Arith1.POWER)
                : operation instanceof Operation.Unary && !isNegation();
    }

    boolean isOf(Arithmetic arithmetic) {
        return operation instanceof Operation.Binary binary && binary.function() == arithmetic;
    }

    /** Nodes are mostly looked up in the order of their ids. With the id as the hash, a large map then has few cache misses. */
    @Override
    public int hashCode() {
        return id;
    }
}
