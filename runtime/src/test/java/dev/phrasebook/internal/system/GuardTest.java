package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GuardTest {
    private final Graphs graphs = new Graphs();
    private final Guard always = Guard.always(graphs.graph);
    private final Guard ifX = always.within(graphs.node("x"), true);

    @Test
    void equalCasesShareAGuardAndOppositeOnesDoNot() {
        assertThat(always.within(graphs.node("x"), true)).isSameAs(ifX);
        assertThat(always.within(graphs.node("x"), false)).isNotSameAs(ifX);
    }

    @Test
    void eitherOfTwoGuardsIsTheInnermostAroundBoth() {
        Guard deep = ifX.within(graphs.node("y"), true).within(graphs.node("z"), true);
        Guard beside = ifX.within(graphs.node("y"), false);
        assertThat(deep.or(beside)).isSameAs(beside.or(deep)).isSameAs(ifX);
        assertThat(deep.or(ifX)).isSameAs(ifX);
        assertThat(deep.or(always.within(graphs.node("x"), false))).isSameAs(always);
        assertThat(deep.or(always)).isSameAs(always.or(deep)).isSameAs(always);
    }
}
