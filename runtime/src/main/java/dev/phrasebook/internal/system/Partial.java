package dev.phrasebook.internal.system;

/**
 * A partial derivative in a graph: {@code factor * value} while a condition holds, and exactly 0 while it does not.
 *
 * <p>Keeping the condition apart is what lets a case that is not chosen contribute nothing: 0 times its NaN would be NaN. Keeping the
 * factor apart lets signs and constants cancel or combine before any code is written.
 */
record Partial(Node when, double factor, Node value) {
    static Partial one(Graph graph) {
        return new Partial(graph.one, 1, graph.one);
    }

    /** Takes a node apart into its condition, its constant and the rest. */
    static Partial of(Node node, Graph graph) {
        if (node.operation == Operation.Plain.CHOICE
                && (node.operand(1).is(0) || node.operand(2).is(0))) {
            boolean ifTrue = node.operand(2).is(0);
            Node when = ifTrue ? node.operand(0) : graph.not(node.operand(0));
            return unconditional(node.operand(ifTrue ? 1 : 2), graph).onlyIf(when, graph);
        }
        return unconditional(node, graph);
    }

    private static Partial unconditional(Node node, Graph graph) {
        if (node.isConstant()) {
            return new Partial(graph.one, node.value(), graph.one);
        }
        return node.isNegation() ? new Partial(graph.one, -1, node.operand(0)) : new Partial(graph.one, 1, node);
    }

    boolean isZero() {
        return factor == 0 || when.is(0);
    }

    Partial onlyIf(Node condition, Graph graph) {
        return new Partial(graph.and(condition, when), factor, value);
    }

    Partial times(Partial other, Graph graph) {
        if (isZero() || other.isZero()) {
            return isZero() ? this : other;
        }
        Node both = graph.and(when, other.when);
        double product = factor * other.factor;
        return Double.isFinite(product) && Math.abs(product) >= Double.MIN_NORMAL
                ? new Partial(both, product, graph.times(value, other.value))
                : new Partial(both, 1, graph.times(scaled(graph), other.scaled(graph)));
    }

    Partial plus(Partial other, Graph graph) {
        if (when.equals(other.when)) {
            return value.equals(other.value)
                    ? new Partial(when, factor + other.factor, value)
                    : plusUnderOneCondition(other, graph);
        }
        if (graph.not(when).equals(other.when)) {
            return new Partial(graph.one, 1, graph.choice(when, scaled(graph), other.scaled(graph)));
        }
        Node either = when.equals(graph.one) || other.when.equals(graph.one) ? graph.one : graph.or(when, other.when);
        return new Partial(either, 1, graph.plus(toNode(graph), other.toNode(graph)));
    }

    /** The same derivative with a factor of 1 or -1, which is cheaper to multiply by many others. */
    Partial withFactorInValue(Graph graph) {
        return value.equals(graph.one) ? this : withSignAlone(graph);
    }

    Node toNode(Graph graph) {
        return isZero() ? graph.zero : graph.choice(when, scaled(graph), graph.zero);
    }

    private Partial plusUnderOneCondition(Partial other, Graph graph) {
        boolean shareFactor = Math.abs(factor) == Math.abs(other.factor);
        Partial first = shareFactor ? this : withSignAlone(graph);
        Partial second = shareFactor ? other : other.withSignAlone(graph);
        if (first.factor == second.factor) {
            return new Partial(when, first.factor, graph.plus(first.value, second.value));
        }
        return first.factor > 0
                ? new Partial(when, first.factor, graph.minus(first.value, second.value))
                : new Partial(when, second.factor, graph.minus(second.value, first.value));
    }

    private Partial withSignAlone(Graph graph) {
        return new Partial(when, factor < 0 ? -1 : 1, graph.times(graph.constant(Math.abs(factor)), value));
    }

    private Node scaled(Graph graph) {
        return factor == -1 ? graph.negate(value) : graph.times(graph.constant(factor), value);
    }
}
