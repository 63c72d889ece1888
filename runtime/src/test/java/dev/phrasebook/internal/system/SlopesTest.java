package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SlopesTest {
    private final Graphs graphs = new Graphs();
    private final Graph graph = graphs.graph;

    private final Slopes slopes = new Slopes(graph, graphs.evaluation);

    @Test
    void aSlopeIsTheRuleWithTheNodesOwnOperands() {
        assertThat(slopes.of(graphs.node("cos(x + y)"), 0))
                .isEqualTo(new Partial(graph.one, -1, graphs.node("sin(x + y)")));
        assertThat(slopes.of(graphs.node("max(x, y)"), 0)).isEqualTo(new Partial(graphs.node("x >= y"), 1, graph.one));
    }

    @Test
    void stepsAndConditionsAreFlatButAnUnknownSlopeIsNot() {
        assertThat(slopes.isFlat(graphs.node("floor(x)"), 0)).isTrue();
        assertThat(slopes.isFlat(graphs.node("piecewise(y, x, z)"), 0)).isTrue();
        assertThat(slopes.isFlat(graphs.node("factorial(x)"), 0)).isFalse();
        assertThatThrownBy(() -> slopes.of(graphs.node("factorial(x)"), 0))
                .hasMessage("no derivative is known for integer1.factorial");
    }
}
