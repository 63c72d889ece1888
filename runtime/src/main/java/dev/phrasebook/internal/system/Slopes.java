package dev.phrasebook.internal.system;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.eval.Definition;
import dev.phrasebook.internal.eval.Evaluation;
import dev.phrasebook.internal.eval.Refusals;
import dev.phrasebook.internal.eval.Translation;
import dev.phrasebook.internal.system.Operation.Plain;
import dev.phrasebook.math.internal.derivative.Differentiation;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the slope of a node: its derivative with respect to one of its own operands. For a built-in function it asks
 * {@link Differentiation} for a formula in a and b, such as {@code cos(a)} for {@code sin(a)}. It adds that formula to
 * the graph, with the node's operands in place of a and b.
 */
final class Slopes {
    /** Thrown when a Jacobian needs the slope of a node that has none. */
    @SuppressWarnings("serial")
    static final class Unknown extends RuntimeException {
        final transient Node node;

        private Unknown(Node node, String reason) {
            super(reason, null, false, false);
            this.node = node;
        }
    }

    private static final List<String> NAMES = List.of("a", "b");
    private static final List<Expr<?>> VARIABLES = List.of(Variables.any(NAMES.get(0)), Variables.any(NAMES.get(1)));

    /** The key of the cache of formulas: an operator, its operands, and the index of the operand that varies. */
    private record FormulaKey(Expr<?> operator, List<Expr<?>> operands, int operand) {
        Optional<Expr<?>> derivative() {
            boolean takesSet = operator.equals(Minmax1.MIN) || operator.equals(Minmax1.MAX);
            Expr<?> operation = takesSet ? Exprs.apply(operator, Set1.set(operands)) : Exprs.apply(operator, operands);
            return Differentiation.slope(operation, NAMES.get(operand));
        }
    }

    private final Graph graph;
    private final Evaluation builtIn;
    private final Map<FormulaKey, Optional<Expr<?>>> formulas = new HashMap<>();
    /** Caches {@link #memberTestsOf} for each loop index. */
    private final Map<Node, List<Node>> memberTests = new HashMap<>();

    private final ZeroFactors zeroFactors;

    Slopes(Graph graph, Evaluation evaluation) {
        this.graph = graph;
        this.builtIn = evaluation.builtIn();
        this.zeroFactors = new ZeroFactors(graph);
    }

    /** Whether the slope is 0 wherever it exists, as for {@code floor}, or for the condition of a choice. */
    boolean isFlat(Node node, int operand) {
        if (node.operation instanceof Operation.Unary || node.operation instanceof Operation.Binary) {
            return node.operation.equals(GraphBuilder.IN_LOOP_BODY)
                    || formulaOf(node, operand)
                            .filter(slope -> slope instanceof IntegerValue whole
                                    && whole.value().signum() == 0)
                            .isPresent();
        }
        // The first operand of a choice, a call or an index is a condition.
        // That of a loop is its index, which affects the total only through the term.
        // An index over integers changes only in jumps as its bounds change.
        return operand == 0 || node.operation == Plain.INTEGER_INDEX;
    }

    /**
     * Returns the slope of a node with respect to one operand. Loops are handled by {@link LoopGradient} instead.
     *
     * @throws Unknown if the node's function has no known derivative
     */
    Partial of(Node node, int operand) {
        if (node.operation == Plain.CHOICE) {
            return Partial.one(graph).onlyIf(operand == 1 ? node.operand(0) : graph.not(node.operand(0)), graph);
        }
        if (node.operation == Plain.MEMBER_INDEX) {
            return Partial.one(graph)
                    .onlyIf(
                            memberTests
                                    .computeIfAbsent(node, this::memberTestsOf)
                                    .get(operand - 1),
                            graph);
        }
        if (node.operation instanceof Operation.JavaCall call) {
            Definition.ByCode slope = builtIn.slopes().of(call.called(), operand - 1);
            if (slope == null) {
                throw new Unknown(
                        node,
                        Refusals.nameOf(call.called()) + " is Java code with no derivative"
                                + (call.code().arity() == 1 ? "" : " by its argument " + (operand - 1))
                                + "; give one with Evaluator.builder().derivative(...)");
            }
            Node[] operands = node.operands().toArray(new Node[0]);
            return Partial.of(graph.add(new Operation.JavaCall(call.called(), slope), operands), graph);
        }
        Expr<?> formula = formulaOf(node, operand)
                .orElseThrow(() -> new Unknown(node, "no derivative is known for " + operatorOf(node)));
        return Partial.of(added(formula, node.operands()), graph)
                .onlyIf(zeroFactors.conditionFor(node, operand), graph);
    }

    /** Returns the formula in a and b for the slope of a built-in function, or empty if none is known. */
    private Optional<Expr<?>> formulaOf(Node node, int operand) {
        Expr<?> operator = operatorOf(node);
        // A constant exponent, degree or base gives a cheaper formula. Other constants would only fill the cache.
        boolean takesConstants = operator.equals(Arith1.POWER) || operator.equals(Arith1.ROOT);
        List<Expr<?>> operands = new ArrayList<>(NAMES.size());
        for (Node given : node.operands()) {
            boolean isSpelledOut = takesConstants && given.isConstant() && Double.isFinite(given.value());
            operands.add(isSpelledOut ? Literals.real(given.value()) : VARIABLES.get(operands.size()));
        }
        return formulas.computeIfAbsent(new FormulaKey(operator, operands, operand), FormulaKey::derivative);
    }

    /** Returns a condition for each member of a listed set: that it is the first member equal to the loop's index. */
    private List<Node> memberTestsOf(Node index) {
        Expr<?> equal = Relation1.eq(VARIABLES.get(0), VARIABLES.get(1));
        List<Node> tests = new ArrayList<>();
        Node noneSoFar = graph.one;
        for (Node member : index.operands().subList(1, index.operands().size())) {
            Node isEqual = added(equal, List.of(index, member));
            tests.add(graph.and(noneSoFar, isEqual));
            noneSoFar = graph.and(noneSoFar, graph.not(isEqual));
        }
        return tests;
    }

    /** Adds a formula to the graph, with these nodes in place of a and b, and returns its node. */
    private Node added(Expr<?> formula, List<Node> operands) {
        Translation.Written<GraphBuilder> written = builtIn.translate(
                formula,
                name -> GraphBuilder.operandOf(operands.get(NAMES.indexOf(name))),
                () -> new SlopeBuilder(graph));
        return written.output().nodeOf(written.value());
    }

    private static Expr<?> operatorOf(Node node) {
        return node.operation instanceof Operation.Unary unary
                ? unary.operator()
                : ((Operation.Binary) node.operation).operator();
    }
}
