package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.eval.Program;
import org.junit.jupiter.api.Test;

class PartialTest {
    private final Graphs graphs = new Graphs();
    private final Graph graph = graphs.graph;

    private Partial partial(String formula) {
        return Partial.of(graphs.node(formula), graph);
    }

    @Test
    void signsAndConstantsCostNoOperation() {
        assertThat(partial("-x").times(partial("-y"), graph).toNode(graph)).isSameAs(graphs.node("x * y"));
        assertThat(partial("-x").plus(partial("y"), graph).toNode(graph)).isSameAs(graphs.node("y - x"));
        assertThat(partial("2")
                        .times(partial("x"), graph)
                        .times(partial("3"), graph)
                        .toNode(graph))
                .isSameAs(graphs.node("6 * x"));
        assertThat(partial("x").plus(partial("-x"), graph).isZero()).isTrue();
    }

    @Test
    void constantsAreNotCombinedIntoAnOverflow() {
        Node product = partial("1e200")
                .times(partial("x"), graph)
                .times(partial("1e200"), graph)
                .toNode(graph);
        assertThat(graphs.program(product).run(1e-200)).isEqualTo(1e200);
    }

    @Test
    void whileItsConditionFailsItIsZeroWhateverItIsMultipliedBy() {
        Partial either = partial("piecewise(1, x > 0, 0)").plus(partial("piecewise(0, y <= 0, 2)"), graph);
        Program program = graphs.program(either.times(partial("z"), graph).toNode(graph));
        assertThat(program.run(-1, -1, Double.NaN)).isZero();
        assertThat(program.run(-1, 1, 5)).isEqualTo(10);
        assertThat(program.run(1, 1, 5)).isEqualTo(15);
    }

    @Test
    void aConstantZeroIsZeroWhateverItIsMultipliedBy() {
        assertThat(partial("0").times(partial("x"), graph).isZero()).isTrue();
        assertThat(partial("INF").times(partial("0"), graph).isZero()).isTrue();
    }

    @Test
    void theTwoCasesOfOneConditionJoinIntoAChoice() {
        assertThat(partial("piecewise(y, x > 0, 0)").plus(partial("piecewise(0, x > 0, z)"), graph))
                .isEqualTo(new Partial(graph.one, 1, graphs.node("piecewise(y, x > 0, z)")));
    }

    @Test
    void constantsAreNotCombinedIntoAnUnderflow() {
        Node product = partial("1e-200")
                .times(partial("x"), graph)
                .times(partial("1e-200"), graph)
                .toNode(graph);
        assertThat(graphs.program(product).run(1e200)).isEqualTo(1e-200);
    }

    @Test
    void termsThatCancelGiveTheConstantZero() {
        assertThat(partial("x").plus(partial("-x"), graph).toNode(graph)).isSameAs(graph.zero);
    }
}
