package dev.phrasebook.internal.eval;

import static dev.phrasebook.internal.eval.SegmentLayout.STEPS_IN_SEGMENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.eval.Instruction.Move;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentLayoutTest {
    private static final int ONLY_IN_FIRST = 0;
    private static final int IN_BOTH = 1;
    private static final int RESULT = 2;

    private static List<Instruction> twoSegments() {
        List<Instruction> steps =
                new ArrayList<>(Collections.nCopies(STEPS_IN_SEGMENT - 1, new Move(ONLY_IN_FIRST, Operand.NAN)));
        steps.add(new Move(IN_BOTH, Operand.register(ONLY_IN_FIRST)));
        steps.add(new Move(RESULT, Operand.register(IN_BOTH)));
        return steps;
    }

    private static SegmentLayout layoutOf(List<Instruction> steps) {
        return new SegmentLayout(new Program(steps, 3, List.of(Operand.register(RESULT))));
    }

    @Test
    void onlyResultsAndWhatCrossesSegmentsAreShared() {
        SegmentLayout layout = layoutOf(twoSegments());
        assertThat(layout.segments()).isEqualTo(2);
        assertThat(layout.startOf(1)).isEqualTo(STEPS_IN_SEGMENT);
        assertThat(layout.isShared(ONLY_IN_FIRST)).isFalse();
        assertThat(List.of(layout.slotOf(RESULT), layout.slotOf(IN_BOTH), layout.slots()))
                .containsExactly(0, 1, 2);
    }

    @Test
    void aSegmentThatALoopComesBackToKeepsNothingToItself() {
        List<Instruction> steps = twoSegments();
        Instruction.JumpTarget back = new Instruction.JumpTarget();
        back.index = STEPS_IN_SEGMENT - 1;
        steps.add(new Instruction.JumpIf(Operand.parameter(0), true, back));
        assertThat(layoutOf(steps).isShared(ONLY_IN_FIRST)).isTrue();
    }

    @Test
    void aLoopWithinOneSegmentKeepsItsRegistersLocal() {
        List<Instruction> steps = new ArrayList<>(Collections.nCopies(STEPS_IN_SEGMENT, new Move(RESULT, Operand.NAN)));
        int onlyInSecond = 0;
        Instruction.JumpTarget back = new Instruction.JumpTarget();
        back.index = steps.size();
        steps.add(new Move(onlyInSecond, Operand.parameter(0)));
        steps.add(new Instruction.JumpIf(Operand.register(onlyInSecond), true, back));
        assertThat(layoutOf(steps).isShared(onlyInSecond)).isFalse();
    }

    @Test
    void eachArgumentOfACallCountsAsAStep() {
        int arity = STEPS_IN_SEGMENT - 1;
        Instruction call = new Instruction.Call(
                RESULT, new JavaFunction(arity, values -> 0), Collections.nCopies(arity, Operand.NAN));
        assertThat(layoutOf(List.of(call, call, call)).segments()).isEqualTo(3);
    }
}
