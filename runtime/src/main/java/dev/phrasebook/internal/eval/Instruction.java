package dev.phrasebook.internal.eval;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** One step of a {@link Program}. A target is a register. */
sealed interface Instruction {
    record Move(int target, Operand source) implements Instruction {}

    record Unary(int target, DoubleUnaryOperator function, Operand operand) implements Instruction {}

    record Binary(int target, DoubleBinaryOperator function, Operand left, Operand right) implements Instruction {}

    record Call(int target, JavaFunction function, List<Operand> operands) implements Instruction {}

    record Jump(Place place) implements Instruction {}

    /** Jumps if the condition's truth is the one given. A number is true unless it is 0. */
    record JumpIf(Operand condition, boolean truth, Place place) implements Instruction {}

    /** Where a jump goes, which is known only once the program has been written that far. */
    final class Place {
        int index;
    }
}
