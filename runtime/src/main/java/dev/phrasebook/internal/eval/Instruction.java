package dev.phrasebook.internal.eval;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;

/** One step of a {@link Program}. A target is a register. */
public sealed interface Instruction {
    /** A step that sets a register. */
    sealed interface Assignment extends Instruction {
        int target();
    }

    /** A step that may go on at another place. */
    sealed interface Branching extends Instruction {
        Place place();
    }

    /** What the step reads. */
    List<Operand> operands();

    /** Visits each register that the step reads or sets. */
    default void forEachRegister(IntConsumer action) {
        for (Operand operand : operands()) {
            if (operand.kind() == Operand.Kind.REGISTER) {
                action.accept(operand.index());
            }
        }
        if (this instanceof Assignment assignment) {
            action.accept(assignment.target());
        }
    }

    record Move(int target, Operand source) implements Assignment {
        @Override
        public List<Operand> operands() {
            return List.of(source);
        }
    }

    record Unary(int target, DoubleUnaryOperator function, Operand operand) implements Assignment {
        @Override
        public List<Operand> operands() {
            return List.of(operand);
        }
    }

    record Binary(int target, DoubleBinaryOperator function, Operand left, Operand right) implements Assignment {
        @Override
        public List<Operand> operands() {
            return List.of(left, right);
        }
    }

    record Call(int target, JavaFunction function, List<Operand> operands) implements Assignment {}

    record Jump(Place place) implements Branching {
        @Override
        public List<Operand> operands() {
            return List.of();
        }
    }

    /** Jumps if the condition's truth is the one given. A number is true unless it is 0. */
    record JumpIf(Operand condition, boolean truth, Place place) implements Branching {
        @Override
        public List<Operand> operands() {
            return List.of(condition);
        }
    }

    /** Where a jump goes, which is known only once the program has been written that far. */
    final class Place {
        int index;
    }
}
