package dev.phrasebook.internal.system;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.internal.eval.Arithmetic;
import dev.phrasebook.internal.system.Operation.Binary;
import dev.phrasebook.internal.system.Operation.Plain;
import dev.phrasebook.internal.system.Operation.Unary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The expression graph of a system of equations. Equal subexpressions share one {@link Node}, so each is computed once.
 * Adding a node folds constants and simplifies cases such as {@code x * 1}, but only where that changes no bit of any
 * result.
 */
final class Graph {
    private static final Unary NEGATE = new Unary(Arith1.UNARY_MINUS, Arithmetic.NEGATE);
    private static final Binary ADD = new Binary(Arith1.PLUS, Arithmetic.ADD);
    private static final Binary SUBTRACT = new Binary(Arith1.MINUS, Arithmetic.SUBTRACT);
    private static final Binary MULTIPLY = new Binary(Arith1.TIMES, Arithmetic.MULTIPLY);
    private static final Binary DIVIDE = new Binary(Arith1.DIVIDE, Arithmetic.DIVIDE);

    /** Identifies a node by its operation and operands, to find an equal node that already exists. */
    private record Key(Operation operation, List<Node> operands) {
        /** Mixes the ids well, since {@code List.hashCode} would collide for many pairs of them. */
        @Override
        public int hashCode() {
            int mixed = operation.hashCode();
            for (int i = 0; i < operands.size(); i++) {
                mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + operands.get(i).id;
            }
            return mixed;
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Key, Node> known = new HashMap<>();

    /** The constant 0, which is also the condition "false". Likewise {@link #one} is "true". */
    final Node zero = constant(0);

    final Node one = constant(1);

    int size() {
        return nodes.size();
    }

    Node node(int id) {
        return nodes.get(id);
    }

    Node constant(double value) {
        return add(new Operation.Constant(value));
    }

    Node input(int index) {
        return add(new Operation.Input(index));
    }

    Node unary(Unary operation, Node operand) {
        if (operand.isConstant()) {
            return constant(operation.function().applyAsDouble(operand.value()));
        }
        return operation.equals(NEGATE) && operand.isNegation() ? operand.operand(0) : add(operation, operand);
    }

    Node binary(Binary operation, Node left, Node right) {
        if (left.isConstant() && right.isConstant()) {
            return constant(operation.function().applyAsDouble(left.value(), right.value()));
        }
        boolean isPower = operation.operator().equals(Arith1.POWER);
        boolean isProduct = operation.function() == Arithmetic.MULTIPLY;
        if (right.is(1) && (isPower || isProduct || operation.function() == Arithmetic.DIVIDE)) {
            return left;
        }
        if (left.is(1) && isProduct) {
            return right;
        }
        if (right.is(2) && isPower) {
            // Math.pow computes a square in just this way.
            return times(left, left);
        }
        boolean commutes = isProduct || operation.function() == Arithmetic.ADD;
        return commutes && left.id > right.id ? add(operation, right, left) : add(operation, left, right);
    }

    Node negate(Node operand) {
        return unary(NEGATE, operand);
    }

    Node plus(Node left, Node right) {
        return binary(ADD, left, right);
    }

    Node minus(Node left, Node right) {
        return binary(SUBTRACT, left, right);
    }

    Node times(Node left, Node right) {
        return binary(MULTIPLY, left, right);
    }

    Node divide(Node left, Node right) {
        return binary(DIVIDE, left, right);
    }

    /** Returns {@code condition ? ifTrue : ifFalse}. */
    Node choice(Node condition, Node ifTrue, Node ifFalse) {
        if (condition.isConstant() || ifTrue.equals(ifFalse)) {
            return condition.is(0) ? ifFalse : ifTrue;
        }
        Node negated = negatedIn(condition);
        return negated == null ? add(Plain.CHOICE, condition, ifTrue, ifFalse) : choice(negated, ifFalse, ifTrue);
    }

    /** Negates a condition. Like {@link #and} and {@link #or}, it may return any nonzero value for true, not only 1. */
    Node not(Node condition) {
        Node negated = negatedIn(condition);
        return negated == null ? choice(condition, zero, one) : negated;
    }

    Node and(Node first, Node second) {
        return second.equals(one) || second.equals(first) ? first : choice(first, second, zero);
    }

    Node or(Node first, Node second) {
        return second.equals(zero) || second.equals(first) ? first : choice(first, one, second);
    }

    /** Whether some call of Java code is made only under a condition. */
    boolean hasConditionalCall() {
        return nodes.stream()
                .anyMatch(node -> node.operation instanceof Operation.JavaCall
                        && !node.reached().equals(one));
    }

    /** Returns the node with this operation and these operands, adding it if it is new. Nothing is simplified. */
    Node add(Operation operation, Node... operands) {
        return known.computeIfAbsent(new Key(operation, List.of(operands)), key -> {
            Node node = new Node(nodes.size(), key.operation, key.operands);
            nodes.add(node);
            return node;
        });
    }

    @Nullable
    Node find(Operation operation, Node... operands) {
        return known.get(new Key(operation, List.of(operands)));
    }

    /** Returns c if the condition is {@code not(c)}, and otherwise null. */
    private @Nullable Node negatedIn(Node condition) {
        return condition.operation == Plain.CHOICE
                        && condition.operand(1).is(0)
                        && condition.operand(2).is(1)
                ? condition.operand(0)
                : null;
    }
}
