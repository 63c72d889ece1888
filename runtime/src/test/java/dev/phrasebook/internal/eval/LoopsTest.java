package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Output.Range;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.SumOrProduct;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoopsTest {
    private final ProgramBuilder out = new ProgramBuilder(Limits.STANDARD.with(Limit.STEPS, 9), Remedies.EVALUATOR);

    private Operand sumOfIndices(Range range) {
        return out.loop(SumOrProduct.Kind.SUM, range, index -> index);
    }

    @Test
    void aSetHasEachMemberOnceAndANaNMakesTheTotalNaN() {
        Operand total = sumOfIndices(
                new Range.Members(List.of(Operand.parameter(0), Operand.constant(2), Operand.parameter(0))));
        Program program = out.build(List.of(total));
        assertThat(program.run(5)).isEqualTo(7);
        assertThat(program.run(Double.NaN)).isNaN();
    }

    @Test
    void loopsShareTheLimitUntilTheCountIsRestarted() {
        Range range = new Range.Integers(Operand.constant(1), Operand.parameter(0));
        sumOfIndices(range);
        out.loops.restartCount();
        sumOfIndices(range);
        Program program = out.build(List.of(sumOfIndices(range)));
        assertThat(program.run(4)).isEqualTo(10);
        assertThatThrownBy(() -> program.run(5)).isInstanceOf(LimitException.class);
    }

    @Test
    void aSetCountsTheSquareOfItsSizeAgainstTheLimit() {
        Operand total = sumOfIndices(new Range.Members(Collections.nCopies(4, Operand.constant(1))));
        Program program = out.build(List.of(total));
        assertThatThrownBy(program::run)
                .isInstanceOf(LimitException.class)
                .hasMessage("the terms of sums and products go past the limit of 9 steps;"
                        + " raise it with Evaluator.builder().limit(Limit.STEPS, ...)");
    }

    @Test
    void raisingTheLimitIsSuggestedUpToTheLargestThatCanBeSet() {
        Program program =
                out.build(List.of(sumOfIndices(new Range.Integers(Operand.constant(1), Operand.parameter(0)))));
        assertThatThrownBy(() -> program.run(Integer.MAX_VALUE)).hasMessageEndingWith("limit(Limit.STEPS, ...)");
        assertThatThrownBy(() -> program.run(Integer.MAX_VALUE + 1.0))
                .hasMessage(
                        "the terms of sums and products go past any limit on steps, which is at most 2147483647; shorten the ranges");
    }
}
