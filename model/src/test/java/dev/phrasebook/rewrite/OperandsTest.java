package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OperandsTest {
    private static final Variable<Sort.Arithmetic> A = numeric("a");
    private static final Variable<Sort.Arithmetic> B = numeric("b");
    private static final Variable<Sort.Arithmetic> C = numeric("c");
    private static final Variable<Sort.Arithmetic> D = numeric("d");

    private final Operands operands = new Operands(
            times(A, times(B, plus(C, D), C), D).with(Mathmlattr.CLASS, string("c")),
            Arith1.TIMES,
            new StepBudget(100));

    private static BitSet indexes(int... members) {
        BitSet set = new BitSet();
        IntStream.of(members).forEach(set::set);
        return set;
    }

    @Test
    void onlyItsOwnOperatorIsLookedThrough() {
        assertThat(operands.list()).containsExactly(A, B, plus(C, D), C, D);
        assertThat(Operands.operatorOf(minus(A, B))).isNull();
    }

    @Test
    void someOperandsKeepTheirNestingButNotTheAnnotationsOfTheWhole() {
        assertThat(operands.only(indexes(0, 1, 3))).isEqualTo(times(A, times(B, C)));
        assertThat(operands.only(indexes(0, 3))).isEqualTo(times(A, C));
    }

    @Test
    void aReplacementStandsWhereTheFirstOfItsGroupStood() {
        assertThat(operands.replacing(Map.of(indexes(1, 4), integer(7))))
                .isEqualTo(times(A, times(integer(7), plus(C, D), C)).with(Mathmlattr.CLASS, string("c")));
        assertThat(operands.replacing(Map.of(operands.indexes(), integer(7)))).isEqualTo(integer(7));
    }

    @Test
    void anOperationOnOneOperandIsNotLookedThrough() {
        assertThat(new Operands(plus(A, plus(B)), Arith1.PLUS, new StepBudget(100)).list())
                .containsExactly(A, plus(B));
    }

    @Test
    void flatteningASharedSumStopsAtTheLimit() {
        Expr<?> doubled = Stream.<Expr<Sort.Arithmetic>>iterate(A, inner -> plus(inner, inner))
                .skip(10)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(() -> new Operands(doubled, Arith1.PLUS, new StepBudget(1000)))
                .hasMessage("matching the pattern goes past the limit of 1000 steps");
    }
}
