package dev.phrasebook.internal.system;

/**
 * A partial derivative in a graph: {@code factor * value} if the condition {@code when} holds, and exactly 0 otherwise.
 *
 * <p>The condition is kept separate so that a case that is not chosen contributes nothing, even if its value is NaN;
 * multiplying by 0 would leave NaN. The factor is kept separate so that signs and constants can cancel or combine
 * before any node is added for them.
 */
record Partial(Node when, double factor, Node value) {
    static Partial one(Graph graph) {
        return new Partial(graph.one, 1, graph.one);
    }

    /** Splits a node into a condition, a factor and a value. For example, {@code c ? -x : 0} gives c, -1 and x. */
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
        // Combine the two factors only if that neither overflows nor underflows.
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

    /**
     * Returns the same derivative with a factor of 1 or -1, so that the constant is multiplied in once and not in each
     * later product. A pure constant is returned unchanged.
     */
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

    /** Returns the node for {@code factor * value}, ignoring the condition. */
    private Node scaled(Graph graph) {
        return factor == -1 ? graph.negate(value) : graph.times(graph.constant(factor), value);
    }
}
