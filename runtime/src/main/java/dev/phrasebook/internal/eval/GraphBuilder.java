package dev.phrasebook.internal.eval;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.internal.eval.Operation.Plain;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Adds one formula to a graph. To the translation, a node is the register with the node's id. */
class GraphBuilder implements Output {
    /** True in every turn of a loop. As a function of the index, it keeps calls and inner loops inside that loop. */
    static final Operation.Unary IN_TURN = new Operation.Unary(Logic1.TRUE, index -> 1);

    final Graph graph;

    /** When the formula reaches the part that is being written. */
    private Node when;

    GraphBuilder(Graph graph) {
        this.graph = graph;
        this.when = graph.one;
    }

    /** A named value is a double like any input, so it does not keep the exact value that its own formula may have had. */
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

    /** It is never folded, since the code may read what changes between calls of the system. */
    @Override
    public Operand call(Expr<?> called, Definition.ByCode code, List<Operand> operands) {
        Operation call = new Operation.JavaCall(called, code);
        Node madeAnyway = graph.find(call, after(graph.one, operands));
        return operandOf(madeAnyway != null ? madeAnyway : graph.add(call, after(when, operands)));
    }

    @Override
    public Operand firstThatHolds(List<Case> cases, Supplier<Operand> otherwise) {
        Node outer = when;
        List<Node> conditions = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        for (Case line : cases) {
            Node reached = when;
            Node stated = nodeOf(line.condition().get());
            Node holds = line.truth() ? stated : graph.not(stated);
            when = graph.and(reached, holds);
            conditions.add(holds);
            values.add(nodeOf(line.value().get()));
            when = graph.and(reached, graph.not(holds));
        }
        Node result = nodeOf(otherwise.get());
        when = outer;
        for (int i = cases.size() - 1; i >= 0; i--) {
            result = graph.choice(conditions.get(i), values.get(i), result);
        }
        return operandOf(result);
    }

    @Override
    public Operand loop(SumOrProduct.Kind kind, Range range, UnaryOperator<Operand> term) {
        Node outer = when;
        Node index = range instanceof Range.Integers integers
                ? graph.add(Plain.INTEGER_INDEX, after(outer, List.of(integers.first(), integers.count())))
                : graph.add(Plain.MEMBER_INDEX, after(outer, ((Range.Members) range).listed()));
        when = graph.unary(IN_TURN, index);
        Node value = nodeOf(term.apply(operandOf(index)));
        when = outer;
        return operandOf(graph.add(kind == SumOrProduct.Kind.SUM ? Plain.SUM : Plain.PRODUCT, index, value));
    }

    private Node[] after(Node first, List<Operand> rest) {
        Node[] nodes = new Node[rest.size() + 1];
        nodes[0] = first;
        for (int i = 0; i < rest.size(); i++) {
            nodes[i + 1] = nodeOf(rest.get(i));
        }
        return nodes;
    }
}
