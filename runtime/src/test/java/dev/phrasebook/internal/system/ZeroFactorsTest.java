package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ZeroFactorsTest {
    private final Graphs graphs = new Graphs();
    private final Graph graph = graphs.graph;

    @Test
    void underARootEachFactorNeedsTheOtherAndADivisorNeedsItsDividend() {
        graphs.node("sqrt(x * y / z)");
        ZeroFactors factors = new ZeroFactors(graph);
        assertThat(factors.conditionFor(graphs.node("x * y"), 0)).isSameAs(graphs.node("y"));
        assertThat(factors.conditionFor(graphs.node("x * y / z"), 1)).isSameAs(graphs.node("x * y"));
        assertThat(factors.conditionFor(graphs.node("x * y / z"), 0)).isSameAs(graph.one);
    }

    @Test
    void aSquareAndAProductUnderNoRootHaveNoCondition() {
        graphs.node("sqrt(x^2) + (x * y)^1.5");
        ZeroFactors factors = new ZeroFactors(graph);
        assertThat(factors.conditionFor(graphs.node("x^2"), 0)).isSameAs(graph.one);
        assertThat(factors.conditionFor(graphs.node("x * y"), 0)).isSameAs(graph.one);
    }
}
