package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.eval.Definition;
import dev.phrasebook.internal.eval.Operand;
import dev.phrasebook.internal.eval.Output.Case;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphBuilderTest {
    private final Graphs graphs = new Graphs();
    private final Graph graph = graphs.graph;
    private final GraphBuilder out = new GraphBuilder(graph);
    private final Definition.ByCode code = new Definition.OfOne(Math::sin);
    private final List<Node> calls = new ArrayList<>();

    private Operand call() {
        Operand result = out.call(Variables.any("f"), code, List.of(Operand.constant(2)));
        calls.add(out.nodeOf(result));
        return result;
    }

    private Case caseOf(String condition) {
        return new Case(() -> GraphBuilder.operandOf(graphs.node(condition)), true, this::call);
    }

    @Test
    void aCallIsReachedOnlyIfItsCaseIsTheFirstThatHolds() {
        out.firstThatHolds(List.of(caseOf("x"), caseOf("y")), this::call);
        call();
        Node x = graphs.node("x");
        Node y = graphs.node("y");
        assertThat(calls)
                .map(Node::reached)
                .containsExactly(x, graph.and(graph.not(x), y), graph.and(graph.not(x), graph.not(y)), graph.one);
    }

    @Test
    void aCaseReusesACallThatIsMadeAnyway() {
        call();
        out.firstThatHolds(List.of(caseOf("x")), this::call);
        assertThat(calls).hasSize(3).containsOnly(calls.get(0));
    }

    @Test
    void anInnerLoopStaysInTheOuterOneThoughItDoesNotUseItsIndex() {
        Node outer = graphs.node("sum(sum(k, k, 1, y), j, 1, x)");
        assertThat(outer.operand(1).index).isSameAs(outer.operand(0));
    }
}
