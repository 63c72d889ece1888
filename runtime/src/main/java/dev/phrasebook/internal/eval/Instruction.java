package dev.phrasebook.internal.eval;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;

/** One step of a {@link Program}. The {@code target} of a step is the index of the register that it sets. */
public sealed interface Instruction {
    /** A step that sets a register. */
    sealed interface Assignment extends Instruction {
        int target();
    }

    /** A jump, conditional or not. */
    sealed interface Branching extends Instruction {
        JumpTarget destination();
    }

    /** The operands that this step reads. */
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

    /** Calls the user's Java code with its arguments in an array. */
    record Call(int target, JavaFunction function, List<Operand> operands) implements Assignment {}

    record Jump(JumpTarget destination) implements Branching {
        @Override
        public List<Operand> operands() {
            return List.of();
        }
    }

    /** Jumps if the condition has the given truth value. Any number but 0 is true. */
    record JumpIf(Operand condition, boolean truth, JumpTarget destination) implements Branching {
        @Override
        public List<Operand> operands() {
            return List.of(condition);
        }
    }

    /** The index of the step that a jump goes to. It is mutable because a forward jump is written before that step. */
    final class JumpTarget {
        int index;
    }
}
