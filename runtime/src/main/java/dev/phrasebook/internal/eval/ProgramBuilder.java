package dev.phrasebook.internal.eval;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Instruction.JumpTarget;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Builds a {@link Program}, step by step. {@link Output} explains how its registers are allocated. */
public final class ProgramBuilder implements Output {
    public final Loops loops;

    private final List<Instruction> steps = new ArrayList<>();
    /** The first free register. */
    private int free;
    /** The most registers that have been in use at once. */
    private int registers;

    public ProgramBuilder(Limits limits, Remedies remedies) {
        this.loops = new Loops(this, limits, remedies);
    }

    @Override
    public int mark() {
        return free;
    }

    @Override
    public Operand settle(int mark, Operand value) {
        if (value.kind() != Operand.Kind.REGISTER || value.index() < mark) {
            release(mark);
            return value;
        }
        return value.index() == mark ? result(mark).asTruth(value.isTruth()) : move(mark, value);
    }

    @Override
    public Operand unary(int mark, Expr<?> operator, DoubleUnaryOperator function, Operand operand) {
        return unary(mark, function, operand);
    }

    @Override
    public Operand binary(int mark, Expr<?> operator, DoubleBinaryOperator function, Operand left, Operand right) {
        return binary(mark, function, left, right);
    }

    @Override
    public Operand call(Expr<?> called, Definition.ByCode code, List<Operand> operands) {
        if (code instanceof Definition.OfOne one) {
            return unary(free, one.code(), operands.get(0));
        }
        if (code instanceof Definition.OfTwo two) {
            return binary(free, two.code(), operands.get(0), operands.get(1));
        }
        steps.add(new Instruction.Call(free, (JavaFunction) code, operands));
        return result(free);
    }

    @Override
    public Operand firstThatHolds(List<Case> cases, Supplier<Operand> otherwise) {
        int mark = mark();
        JumpTarget end = new JumpTarget();
        for (Case line : cases) {
            JumpTarget next = new JumpTarget();
            jumpIf(!line.truth(), line.condition(), next);
            move(mark, line.value().get());
            release(mark);
            jump(end);
            placeHere(next);
        }
        Operand result = move(mark, otherwise.get());
        placeHere(end);
        return result;
    }

    @Override
    public Operand loop(SumOrProduct.Kind kind, Range range, UnaryOperator<Operand> term) {
        boolean isSum = kind == SumOrProduct.Kind.SUM;
        Operand total = move(mark(), Operand.constant(isSum ? 0 : 1));
        loops.forEach(
                range, total, index -> update(total, isSum ? Arithmetic.ADD : Arithmetic.MULTIPLY, term.apply(index)));
        return total;
    }

    /** Frees the registers from the mark on. */
    void release(int mark) {
        free = mark;
    }

    public Operand move(int mark, Operand source) {
        steps.add(new Instruction.Move(mark, source));
        return result(mark).asTruth(source.isTruth());
    }

    public Operand unary(int mark, DoubleUnaryOperator function, Operand operand) {
        steps.add(new Instruction.Unary(mark, function, operand));
        return result(mark);
    }

    public Operand binary(int mark, DoubleBinaryOperator function, Operand left, Operand right) {
        steps.add(new Instruction.Binary(mark, function, left, right));
        return result(mark);
    }

    /** Writes {@code register = function(register, operand)}, without freeing any register. */
    public void update(Operand register, DoubleBinaryOperator function, Operand operand) {
        steps.add(new Instruction.Binary(register.index(), function, register, operand));
    }

    /** Writes {@code register = source}, without freeing any register. */
    public void set(Operand register, Operand source) {
        steps.add(new Instruction.Move(register.index(), source));
    }

    void jump(JumpTarget destination) {
        steps.add(new Instruction.Jump(destination));
    }

    /** Writes a condition, and a jump that is taken if it has this truth value. Frees the condition's registers. */
    public void jumpIf(boolean truth, Supplier<Operand> condition, JumpTarget destination) {
        int mark = mark();
        steps.add(new Instruction.JumpIf(condition.get(), truth, destination));
        release(mark);
    }

    /** Makes the jump target point to the next step that is written, and returns the target. */
    public JumpTarget placeHere(JumpTarget destination) {
        destination.index = steps.size();
        return destination;
    }

    public Program build(List<Operand> results) {
        return new Program(steps, registers, results);
    }

    /** Allocates the register at the mark for a result, and frees all higher ones. */
    private Operand result(int mark) {
        free = mark + 1;
        registers = Math.max(registers, free);
        return Operand.register(mark);
    }
}
