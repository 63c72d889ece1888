package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private final Graphs graphs = new Graphs();

    private Schedule scheduleOf(String... formulas) {
        return new Schedule(graphs.graph, nodes(formulas), null, new HashMap<>());
    }

    private List<Node> nodes(String... formulas) {
        return Stream.of(formulas).map(graphs::node).toList();
    }

    @Test
    void aNodeThatOnlyOneCaseNeedsIsGuardedEvenAcrossChoices() {
        Schedule schedule = scheduleOf("piecewise(exp(x), x > 0, sin(x))", "piecewise(exp(x) + 1, x > 0, 0) + sin(x)");
        Guard guard = schedule.guardOf(graphs.node("exp(x)"));
        assertThat(guard.condition).isSameAs(graphs.node("x > 0"));
        assertThat(guard.truth).isTrue();
        assertThat(schedule.guardOf(graphs.node("sin(x)")).isAlways()).isTrue();
        assertThat(schedule.items()).containsSubsequence(guard.condition, guard, graphs.node("exp(x)"));
    }

    @Test
    void aNodeThatTwoCasesNeedGetsTheGuardAroundBoth() {
        Schedule schedule = scheduleOf("piecewise(0, x > 0, exp(x) + 1, y > 0, exp(x) + 2, z > 0, 3)");
        Guard guard = schedule.guardOf(graphs.node("exp(x)"));
        assertThat(guard.condition).isSameAs(graphs.node("x > 0"));
        assertThat(guard.truth).isFalse();
        assertThat(schedule.guardOf(graphs.node("exp(x) + 2")).outer().outer()).isSameAs(guard);
    }

    @Test
    void callsThatDoNotWaitForEachOtherFollowEachOther() {
        assertThat(scheduleOf("exp(x + 1) * 2", "ln(y + 1) * 2").items())
                .containsExactlyElementsOf(
                        nodes("x + 1", "y + 1", "exp(x + 1)", "ln(y + 1)", "exp(x + 1) * 2", "ln(y + 1) * 2"));
    }

    @Test
    void whatIsTheSameInEveryTurnIsComputedBeforeTheLoop() {
        Node loop = graphs.node("sum(exp(x) * k, k, 1, 3)");
        assertThat(scheduleOf("sum(exp(x) * k, k, 1, 3)").items()).containsExactly(graphs.node("exp(x)"), loop);
        assertThat(new Schedule(graphs.graph, List.of(loop.operand(1)), loop.operand(0), new HashMap<>()).items())
                .containsExactly(loop.operand(1));
    }
}
