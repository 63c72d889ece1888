package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
    private final Graphs graphs = new Graphs();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(x + y) * z               | z * exp(y + x)
            x * sqrt(4.0) + 1 / 4        | x * 2 + 0.25
            (1 * x / 1)^1                | -(-x)
            x^2                          | x * x
            piecewise(x, 1.5 > 2, y)     | y
            piecewise(x, z > 2, x)       | x
            sum(x * k, k, 1, y)          | sum(j * x, j, 1, y)
            """)
    void holdsEqualValuesOnce(String one, String other) {
        assertThat(graphs.node(one)).isSameAs(graphs.node(other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + 0          | x
            x * 0.0        | x * -0.0
            x * 0          | 0
            x + y + z      | x + (y + z)
            x - y          | y - x
            x / 3.0        | x * (1 / 3.0)
            x^3            | x * x * x
            """)
    void keepsApartWhatDiffersInABit(String one, String other) {
        assertThat(graphs.node(one)).isNotEqualTo(graphs.node(other));
    }

    @Test
    void aNodeKnowsTheInnermostLoopThatItDependsOn() {
        Node outer = graphs.node("sum(sum(exp(x) + j + k, k, 1, 2), j, 1, 2)");
        Node inner = outer.operand(1);
        assertThat(outer.index).isNull();
        assertThat(graphs.node("exp(x)").index).isNull();
        assertThat(inner.index).isSameAs(outer.operand(0));
        assertThat(inner.operand(1).index).isSameAs(inner.operand(0));
        assertThat(inner.operand(1).loopDepth).isEqualTo(2);
    }

    @Test
    void trivialConditionsAddNoNode() {
        Graph graph = graphs.graph;
        Node condition = graphs.node("x > 0");
        assertThat(List.of(
                        graph.or(condition, graph.zero),
                        graph.or(condition, condition),
                        graph.and(condition, graph.one),
                        graph.and(condition, condition),
                        graph.not(graph.not(condition))))
                .containsOnly(condition);
    }
}
