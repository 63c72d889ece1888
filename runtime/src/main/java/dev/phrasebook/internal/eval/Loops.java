package dev.phrasebook.internal.eval;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Instruction.JumpTarget;
import dev.phrasebook.internal.eval.Output.Range;
import dev.phrasebook.internal.message.Remedies;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;

/**
 * Writes the loops for sums and products into a program, as jumps. Before a loop starts, all its iterations are counted
 * against {@link Limit#STEPS}, so a loop that is too long fails at once.
 */
public final class Loops {
    private static final Operand ZERO = Operand.constant(0);
    private static final Operand ONE = Operand.constant(1);

    private final ProgramBuilder out;
    private final Limits limits;
    private final Remedies remedies;

    /** The register that counts the iterations of all loops so far. */
    private final Operand steps;

    Loops(ProgramBuilder out, Limits limits, Remedies remedies) {
        this.out = out;
        this.limits = limits;
        this.remedies = remedies;
        this.steps = out.move(out.mark(), ZERO);
    }

    /** Writes a step that resets the count of iterations, so that the following loops get the full limit. */
    public void restartCount() {
        out.set(steps, ZERO);
    }

    /**
     * Writes a loop whose body updates the register {@code total}. If a bound or a member of the range is NaN, the loop
     * is skipped and the total becomes NaN.
     */
    public void forEach(Range range, Operand total, Consumer<Operand> body) {
        int mark = out.mark();
        if (range instanceof Range.Integers integers) {
            overIntegers(integers, total, body);
        } else {
            overMembers(((Range.Members) range).listed(), total, body);
        }
        out.release(mark);
    }

    /** Counts iterations instead of incrementing the index, because adding 1 does not change a large double. */
    private void overIntegers(Range.Integers range, Operand total, Consumer<Operand> body) {
        JumpTarget end = new JumpTarget();
        start(range.count(), total, end);
        Operand done = out.move(out.mark(), ZERO);
        JumpTarget again = out.placeHere(new JumpTarget());
        out.jumpIf(false, () -> out.binary(out.mark(), Arithmetic.SUBTRACT, range.count(), done), end);
        body.accept(out.binary(out.mark(), Arithmetic.ADD, range.first(), done));
        out.update(done, Arithmetic.ADD, ONE);
        out.jump(again);
        out.placeHere(end);
    }

    /**
     * Visits each distinct member once, even if it is listed twice. Each iteration searches for the smallest member
     * above the previous one, so n members count as n² steps.
     */
    private void overMembers(List<Operand> members, Operand total, Consumer<Operand> body) {
        Operand count = out.move(out.mark(), Operand.constant((double) members.size() * members.size()));
        members.forEach(member -> out.update(count, Loops::unlessNaN, member));
        JumpTarget end = new JumpTarget();
        start(count, total, end);
        Operand last = out.move(out.mark(), Operand.NAN);
        JumpTarget again = out.placeHere(new JumpTarget());
        Operand next = out.move(out.mark(), Operand.NAN);
        for (Operand member : members) {
            Operand candidate =
                    out.binary(next.index() + 1, (value, below) -> value <= below ? Double.NaN : value, member, last);
            out.update(next, (least, value) -> Double.isNaN(least) || value < least ? value : least, candidate);
        }
        out.jumpIf(true, () -> out.unary(out.mark(), value -> RealFunctions.truth(Double.isNaN(value)), next), end);
        out.set(last, next);
        body.accept(last);
        out.jump(again);
        out.placeHere(end);
    }

    /** Writes the checks before a loop: skip to the end if the count is NaN, and otherwise add it to the steps. */
    private void start(Operand count, Operand total, JumpTarget end) {
        out.update(total, Loops::unlessNaN, count);
        out.jumpIf(true, () -> out.unary(out.mark(), value -> RealFunctions.truth(Double.isNaN(value)), count), end);
        out.update(steps, stepCounter(limits, remedies), count);
    }

    /** Returns the value, or NaN if the other number is NaN. */
    private static double unlessNaN(double value, double other) {
        return Double.isNaN(other) ? other : value;
    }

    /**
     * Returns a function that adds iterations to the count, and throws if that exceeds the limit. It is static so that
     * compiled code holds no reference to the translation.
     */
    private static DoubleBinaryOperator stepCounter(Limits limits, Remedies remedies) {
        return (taken, more) -> {
            if (taken + more > Integer.MAX_VALUE) {
                String reason = Double.isInfinite(more)
                        ? "an infinite sum or product is not computed; give it two finite ends"
                        : "the terms of sums and products go past any limit on steps, which is at most "
                                + Integer.MAX_VALUE + "; shorten the ranges";
                // No value of the limit would help, so the message does not say to raise it.
                throw new LimitException(new Diagnostic(Position.UNKNOWN, reason), Limit.STEPS);
            }
            if (taken + more > limits.steps()) {
                throw limits.exceeded(Limit.STEPS).in(Position.UNKNOWN, remedies);
            }
            return taken + more;
        };
    }
}
