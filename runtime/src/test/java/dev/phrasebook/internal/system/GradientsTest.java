package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GradientsTest {
    private final Graphs graphs = new Graphs();
    private final Graph graph = graphs.graph;

    private List<SortedMap<Integer, Node>> gradients(List<Node> results, int variables) {
        return Gradients.of(
                results,
                IntStream.range(0, variables).mapToObj(graph::input).toList(),
                graph,
                new Slopes(graph, graphs.evaluation));
    }

    @Test
    void aSlopeUsesTheValuesThatTheGraphHasAlready() {
        Node growth = graphs.node("exp(x) + floor(y) + sqrt(z)");
        assertThat(gradients(List.of(growth), 2)).containsExactly(new TreeMap<>(Map.of(0, graphs.node("exp(x)"))));
    }

    /** Carried forwards alone, the gradients of the partial products would have half a million entries. */
    @Test
    void oneResultOfManyVariablesTakesNodesInProportion() {
        Node product = graph.one;
        for (int i = 0; i < 1_000; i++) {
            product = graph.times(product, graph.input(i));
        }
        int before = graph.size();
        assertThat(gradients(List.of(product), 1_000).get(0)).hasSize(1_000);
        assertThat(graph.size() - before).isLessThan(2_100);
    }

    /** Each quotient depends on all variables and feeds both results, so a shared pass would take a million entries. */
    @Test
    void fewResultsOfManyVariablesTakeNodesInProportion() {
        List<Node> inputs = IntStream.range(0, 1_000).mapToObj(graph::input).toList();
        Node total = inputs.stream().reduce(graph::plus).orElseThrow();
        List<Node> shares =
                inputs.stream().map(input -> graph.divide(input, total)).toList();
        Node sum = shares.stream().reduce(graph::plus).orElseThrow();
        Node squares = shares.stream()
                .map(share -> graph.times(share, share))
                .reduce(graph::plus)
                .orElseThrow();
        int before = graph.size();
        List<SortedMap<Integer, Node>> rows = gradients(List.of(sum, squares), 1_000);
        assertThat(graph.size() - before).isLessThan(10 * before);
        double[] point = new double[1_000];
        point[0] = 1;
        point[1] = 3;
        assertThat(graphs.program(rows.get(0).get(0)).run(point)).isZero();
        assertThat(graphs.program(rows.get(1).get(0)).run(point)).isEqualTo(-3.0 / 16);
    }

    /** Run backwards from each result alone, the chain would be followed a thousand times. */
    @Test
    void manyResultsOfOneVariableTakeNodesInProportion() {
        List<Node> results = new ArrayList<>(List.of(graph.input(0)));
        for (int i = 1; i < 1_000; i++) {
            results.add(graph.times(results.get(i - 1), graph.input(i)));
        }
        int before = graph.size();
        assertThat(gradients(results, 1)).allSatisfy(row -> assertThat(row).containsOnlyKeys(0));
        assertThat(graph.size() - before).isLessThan(1_100);
    }
}
