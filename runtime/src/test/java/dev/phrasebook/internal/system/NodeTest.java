package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.eval.Arithmetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeTest {
    private final Graphs graphs = new Graphs();
    private final Graph graph = graphs.graph;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(x)                 | true
            x^y                    | true
            -x                     | false
            x / y                  | false
            x^2                    | false
            x                      | false
            piecewise(x, y, z)     | false
            """)
    void functionsAndPowersAreSlowCalls(String formula, boolean isSlow) {
        assertThat(graphs.node(formula).isSlowCall()).isEqualTo(isSlow);
    }

    @Test
    void bothZerosAreZeroAndNoInputIsAConstant() {
        assertThat(graph.constant(-0.0).is(0)).isTrue();
        assertThat(graph.constant(-0.0)).isNotSameAs(graph.zero);
        assertThat(graph.one.is(0)).isFalse();
        assertThat(graph.input(0).is(0)).isFalse();
    }

    @Test
    void knowsItsArithmetic() {
        assertThat(graphs.node("x - y").isOf(Arithmetic.SUBTRACT)).isTrue();
        assertThat(graphs.node("x - y").isOf(Arithmetic.ADD)).isFalse();
        assertThat(graphs.node("-x").isOf(Arithmetic.SUBTRACT)).isFalse();
        assertThat(graphs.node("-x").isNegation()).isTrue();
        assertThat(graphs.node("abs(x)").isNegation()).isFalse();
    }

    @Test
    void aLoopIsReachedUnderTheConditionOfItsCase() {
        Node choice = graphs.node("piecewise(sum(k, k, 1, y), x > 0, product(k, k, set1.set(y, z)))");
        assertThat(choice.operand(1).reached()).isSameAs(graphs.node("x > 0"));
        assertThat(choice.operand(2).reached()).isSameAs(graph.not(graphs.node("x > 0")));
        assertThat(graphs.node("sum(k, k, 1, y)").reached()).isSameAs(graph.one);
    }

    @Test
    void aTermThatUsesOnlyTheOuterIndexBelongsToTheOuterLoop() {
        Node outer = graphs.node("sum(sum(exp(j), k, 1, 2), j, 1, 2)");
        Node term = outer.operand(1).operand(1);
        assertThat(term.index).isSameAs(outer.operand(0));
        assertThat(term.loopDepth).isEqualTo(1);
        assertThat(outer.loopDepth).isZero();
    }

    @Test
    void anInnerLoopStaysInTheOuterOneEvenIfItIgnoresItsIndex() {
        Node outer = graphs.node("sum(sum(k, k, 1, x), j, 1, y)");
        assertThat(outer.operand(1).index).isSameAs(outer.operand(0));
    }
}
