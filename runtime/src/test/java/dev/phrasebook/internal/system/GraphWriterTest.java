package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.internal.eval.Instruction;
import dev.phrasebook.internal.eval.Program;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphWriterTest {
    private final Graphs graphs = new Graphs();

    @Test
    void aNodeIsComputedOnlyWhileAllItsGuardsHold() {
        Graph graph = graphs.graph;
        List<Double> computed = new ArrayList<>();
        Node noted = graph.unary(
                new Operation.Unary(Transc1.EXP, value -> {
                    computed.add(value);
                    return value;
                }),
                graphs.node("z"));
        Node inner = graph.choice(graphs.node("y"), graph.constant(5), noted);
        Program program = graphs.program(graph.choice(graphs.node("x"), inner, graph.constant(6)));
        assertThat(List.of(program.run(0, 0, 1), program.run(1, 1, 2), program.run(1, 0, 3)))
                .containsExactly(6.0, 5.0, 3.0);
        assertThat(computed).containsExactly(3.0);
    }

    @Test
    void aSharedNodeIsWrittenOnce() {
        assertThat(graphs.program(graphs.node("exp(x) * y + exp(x)")).steps())
                .filteredOn(Instruction.Unary.class::isInstance)
                .hasSize(1);
    }
}
