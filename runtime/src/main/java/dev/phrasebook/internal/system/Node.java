package dev.phrasebook.internal.system;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.internal.eval.Arithmetic;
import dev.phrasebook.internal.system.Operation.Plain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value in a {@link Graph}: an operation and its operands. Equal nodes of a graph are the same object. */
final class Node implements Schedule.Item {
    /** The node's position in its graph. It is greater than the ids of its operands. */
    final int id;

    final Operation operation;

    /** The index of the innermost loop that this value depends on, or null if it depends on no loop's index. */
    final @Nullable Node index;

    /** The nesting depth of that loop: 1 for an outermost loop, and 0 if there is none. */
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
        // A loop's total does not depend on the loop's own index. It belongs to the same outer loop as the condition
        // for reaching it.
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

    /** For a loop or a call of Java code, the condition under which evaluation reaches it. See {@link Operation}. */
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

    /** Whether this node is the given constant. Both 0.0 and -0.0 count as 0. */
    boolean is(double value) {
        return isConstant() && value() == value;
    }

    boolean isNegation() {
        return operation instanceof Operation.Unary unary && unary.function().equals(Arithmetic.NEGATE);
    }

    /** Whether this node calls a function such as {@code exp} or {@code pow}, rather than being one CPU instruction. */
    boolean isSlowCall() {
        return operation instanceof Operation.Binary binary
                ? binary.operator().equals(Arith1.POWER)
                : operation instanceof Operation.Unary && !isNegation();
    }

    boolean isOf(Arithmetic arithmetic) {
        return operation instanceof Operation.Binary binary && binary.function() == arithmetic;
    }

    /** Returns the id. Nodes are mostly looked up in the order of their ids, so a large map has few cache misses. */
    @Override
    public int hashCode() {
        return id;
    }
}
