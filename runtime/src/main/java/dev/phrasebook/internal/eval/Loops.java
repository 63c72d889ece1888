package dev.phrasebook.internal.eval;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Instruction.Place;
import dev.phrasebook.internal.eval.Output.Range;
import dev.phrasebook.internal.message.Remedies;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;

/** Writes the loops of a program as jumps. The turns of each count against the limit before the first is computed. */
public final class Loops {
    private static final Operand ZERO = Operand.constant(0);
    private static final Operand ONE = Operand.constant(1);

    private final ProgramBuilder out;
    private final Limits limits;
    private final Remedies remedies;

    /** The turns of all loops so far. */
    private final Operand steps;

    Loops(ProgramBuilder out, Limits limits, Remedies remedies) {
        this.out = out;
        this.limits = limits;
        this.remedies = remedies;
        this.steps = out.move(out.mark(), ZERO);
    }

    /** Gives the loops that follow the whole limit again. */
    public void restartCount() {
        out.set(steps, ZERO);
    }

    /** Writes a loop whose body updates a total. If the range is no number, neither is the total. */
    public void forEach(Range range, Operand total, Consumer<Operand> body) {
        int mark = out.mark();
        if (range instanceof Range.Integers integers) {
            overIntegers(integers, total, body);
        } else {
            overMembers(((Range.Members) range).listed(), total, body);
        }
        out.release(mark);
    }

    /** It counts the turns, since adding 1 does not change a large float. */
    private void overIntegers(Range.Integers range, Operand total, Consumer<Operand> body) {
        Place end = new Place();
        start(range.count(), total, end);
        Operand done = out.move(out.mark(), ZERO);
        Place again = out.arrive(new Place());
        out.jumpIf(false, () -> out.binary(out.mark(), Arithmetic.SUBTRACT, range.count(), done), end);
        body.accept(out.binary(out.mark(), Arithmetic.ADD, range.first(), done));
        out.update(done, Arithmetic.ADD, ONE);
        out.jump(again);
        out.arrive(end);
    }

    /** A set has each member once, however often it is listed. So each turn looks for the least above the last. */
    private void overMembers(List<Operand> members, Operand total, Consumer<Operand> body) {
        Operand count = out.move(out.mark(), Operand.constant((double) members.size() * members.size()));
        members.forEach(member -> out.update(count, Loops::unlessNaN, member));
        Place end = new Place();
        start(count, total, end);
        Operand last = out.move(out.mark(), Operand.NAN);
        Place again = out.arrive(new Place());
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
        out.arrive(end);
    }

    private void start(Operand count, Operand total, Place end) {
        out.update(total, Loops::unlessNaN, count);
        out.jumpIf(true, () -> out.unary(out.mark(), value -> RealFunctions.truth(Double.isNaN(value)), count), end);
        out.update(steps, charge(limits, remedies), count);
    }

    private static double unlessNaN(double value, double other) {
        return Double.isNaN(other) ? other : value;
    }

    /** It is static, so that compiled code keeps nothing of the translation alive. */
    private static DoubleBinaryOperator charge(Limits limits, Remedies remedies) {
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
