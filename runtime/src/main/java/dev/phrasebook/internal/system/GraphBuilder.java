package dev.phrasebook.internal.system;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.internal.eval.Definition;
import dev.phrasebook.internal.eval.Operand;
import dev.phrasebook.internal.eval.Output;
import dev.phrasebook.internal.system.Operation.Plain;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The {@link Output} that adds a formula to a {@link Graph}. A translation passes values around as operands, so a node
 * is represented by the register whose index is the node's id.
 */
class GraphBuilder implements Output {
    /**
     * The condition for reaching the body of a loop. It is always true, but takes the loop's index as its operand. That
     * keeps a call or an inner loop in the body from being moved out of the loop.
     */
    static final Operation.Unary IN_LOOP_BODY = new Operation.Unary(Logic1.TRUE, index -> 1);

    final Graph graph;

    /** The condition under which evaluation reaches the part of the formula that is being translated. */
    private Node reached;

    GraphBuilder(Graph graph) {
        this.graph = graph;
        this.reached = graph.one;
    }

    /**
     * Returns the operand for a node. A constant is only a double, so exact fractions do not pass between equations.
     */
    static Operand operandOf(Node node) {
        return node.isConstant() ? Operand.constant(node.value()) : Operand.register(node.id);
    }

    Node nodeOf(Operand operand) {
        return operand.kind() == Operand.Kind.CONSTANT
                ? graph.constant(operand.constant())
                : graph.node(operand.index());
    }

    @Override
    public Operand unary(int mark, Expr<?> operator, DoubleUnaryOperator function, Operand operand) {
        return operandOf(graph.unary(new Operation.Unary(operator, function), nodeOf(operand)));
    }

    @Override
    public Operand binary(int mark, Expr<?> operator, DoubleBinaryOperator function, Operand left, Operand right) {
        return operandOf(graph.binary(new Operation.Binary(operator, function), nodeOf(left), nodeOf(right)));
    }

    /** Adds a call. It is never folded, even with constant arguments, since the user's code may read changing state. */
    @Override
    public Operand call(Expr<?> called, Definition.ByCode code, List<Operand> operands) {
        Operation call = new Operation.JavaCall(called, code);
        // If the same call is also made unconditionally, reuse its result.
        Node unconditional = graph.find(call, withCondition(graph.one, operands));
        return operandOf(unconditional != null ? unconditional : graph.add(call, withCondition(reached, operands)));
    }

    @Override
    public Operand firstThatHolds(List<Case> cases, Supplier<Operand> otherwise) {
        Node outer = reached;
        List<Node> conditions = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        for (Case line : cases) {
            Node before = reached;
            Node stated = nodeOf(line.condition().get());
            Node holds = line.truth() ? stated : graph.not(stated);
            reached = graph.and(before, holds);
            conditions.add(holds);
            values.add(nodeOf(line.value().get()));
            reached = graph.and(before, graph.not(holds));
        }
        Node result = nodeOf(otherwise.get());
        reached = outer;
        for (int i = cases.size() - 1; i >= 0; i--) {
            result = graph.choice(conditions.get(i), values.get(i), result);
        }
        return operandOf(result);
    }

    @Override
    public Operand loop(SumOrProduct.Kind kind, Range range, UnaryOperator<Operand> term) {
        Node outer = reached;
        Node index = range instanceof Range.Integers integers
                ? graph.add(Plain.INTEGER_INDEX, withCondition(outer, List.of(integers.first(), integers.count())))
                : graph.add(Plain.MEMBER_INDEX, withCondition(outer, ((Range.Members) range).listed()));
        reached = graph.unary(IN_LOOP_BODY, index);
        Node value = nodeOf(term.apply(operandOf(index)));
        reached = outer;
        return operandOf(graph.add(kind == SumOrProduct.Kind.SUM ? Plain.SUM : Plain.PRODUCT, index, value));
    }

    /** Returns the operands for a call or an index: the condition for reaching it, and then the rest. */
    private Node[] withCondition(Node condition, List<Operand> rest) {
        Node[] nodes = new Node[rest.size() + 1];
        nodes[0] = condition;
        for (int i = 0; i < rest.size(); i++) {
            nodes[i + 1] = nodeOf(rest.get(i));
        }
        return nodes;
    }
}
