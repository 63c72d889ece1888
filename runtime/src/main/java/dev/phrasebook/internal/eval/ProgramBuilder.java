package dev.phrasebook.internal.eval;

import dev.phrasebook.internal.eval.Instruction.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Writes a program. Registers are used as a stack: note the {@link #mark} before an operation's operands, and the result takes
 * that register and frees all above it.
 */
final class ProgramBuilder {
    private final List<Instruction> steps = new ArrayList<>();
    private int free;
    private int registers;

    int mark() {
        return free;
    }

    /** Frees the registers from the mark on. */
    void release(int mark) {
        free = mark;
    }

    Operand move(int mark, Operand source) {
        steps.add(new Instruction.Move(mark, source));
        return result(mark).asTruth(source.isTruth());
    }

    /** A value that is safe from what is written next, with the registers that made it freed. */
    Operand settle(int mark, Operand value) {
        if (value.kind() != Operand.Kind.REGISTER || value.index() < mark) {
            release(mark);
            return value;
        }
        return value.index() == mark ? result(mark).asTruth(value.isTruth()) : move(mark, value);
    }

    Operand unary(int mark, DoubleUnaryOperator function, Operand operand) {
        steps.add(new Instruction.Unary(mark, function, operand));
        return result(mark);
    }

    Operand binary(int mark, DoubleBinaryOperator function, Operand left, Operand right) {
        steps.add(new Instruction.Binary(mark, function, left, right));
        return result(mark);
    }

    Operand call(int mark, JavaFunction function, List<Operand> operands) {
        steps.add(new Instruction.Call(mark, function, operands));
        return result(mark);
    }

    /** Changes a register that is in use, and frees none. */
    void update(Operand register, DoubleBinaryOperator function, Operand operand) {
        steps.add(new Instruction.Binary(register.index(), function, register, operand));
    }

    /** Sets a register that is in use, and frees none. */
    void set(Operand register, Operand source) {
        steps.add(new Instruction.Move(register.index(), source));
    }

    void jump(Place place) {
        steps.add(new Instruction.Jump(place));
    }

    /** Jumps if the condition has the truth, and frees the registers that made it. It returns the condition, which may be a constant. */
    Operand jumpIf(boolean truth, Supplier<Operand> condition, Place place) {
        int mark = mark();
        Operand value = condition.get();
        steps.add(new Instruction.JumpIf(value, truth, place));
        release(mark);
        return value;
    }

    /** Makes the next step the one that jumps to the place come to. */
    Place arrive(Place place) {
        place.index = steps.size();
        return place;
    }

    /** Drops what has been written, for a translation that only counts. */
    void forgetSteps() {
        steps.clear();
    }

    Program build(Operand result) {
        return new Program(steps, registers, result);
    }

    private Operand result(int mark) {
        free = mark + 1;
        registers = Math.max(registers, free);
        return Operand.register(mark);
    }
}
