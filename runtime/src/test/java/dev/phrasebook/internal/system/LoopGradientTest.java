package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.eval.Program;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LoopGradientTest {
    private final Graphs graphs = new Graphs();
    private final Graph graph = graphs.graph;

    /** The term k * x has the derivative k by x. A second entry of 1 stands for another variable. */
    private SortedMap<Integer, Partial> gradientOf(String formula) {
        Node loop = graphs.node(formula);
        return LoopGradient.of(
                loop, new TreeMap<>(Map.of(0, Partial.of(loop.operand(0), graph), 4, Partial.one(graph))), graph);
    }

    @Test
    void allEntriesAreTotalsOfOneLoop() {
        SortedMap<Integer, Partial> gradient = gradientOf("product(k * x, k, 1, 3)");
        assertThat(gradient.get(0).value().operand(0))
                .isSameAs(gradient.get(4).value().operand(0));
        assertThat(graphs.program(gradient.get(0).toNode(graph)).run(2)).isEqualTo(72);
        assertThat(graphs.program(gradient.get(4).toNode(graph)).run(2)).isEqualTo(44);
    }

    @Test
    void anEntryHoldsOnlyIfTheLoopHasATurn() {
        Program holds = graphs.program(gradientOf("sum(k * x, k, 1, y)").get(0).when());
        assertThat(holds.run(2, 0)).isZero();
        assertThat(holds.run(2, 3)).isNotZero();
    }
}
