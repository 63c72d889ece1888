package dev.phrasebook.internal.eval;

import dev.phrasebook.Limit;
import dev.phrasebook.Position;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Instruction.Place;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.math.internal.Culprits;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/** Writes a finite sum or product as a loop. Its terms count against the limit before the first is computed. */
final class Series {
    /** The second is MathML 2's pair of limits, and the third MathML 3's {@code <interval>} in their place. */
    private static final Set<Bounds.Kind> RANGES =
            Set.of(Bounds.Kind.INTEGERS, Bounds.Kind.UNSPECIFIED, Bounds.Kind.CLOSED);

    private static final Operand ONE = Operand.constant(1);

    private final Translation translation;
    private final ProgramBuilder out;
    private final Limits limits;

    /** The terms of all loops so far. */
    private final Operand steps;

    Series(Translation translation, Limits limits) {
        this.translation = translation;
        this.out = translation.out;
        this.limits = limits;
        this.steps = out.move(out.mark(), Operand.constant(0));
    }

    Operand of(SumOrProduct series) {
        int mark = out.mark();
        Operand total = out.move(mark, Operand.constant(series.kind() == SumOrProduct.Kind.SUM ? 0 : 1));
        Optional<Bounds> range = series.domain().bounds(RANGES);
        if (range.isPresent()) {
            overIntegers(range.get(), series, total);
        } else if (series.domain().set() instanceof dev.phrasebook.cd.set1.Set listed) {
            overMembers(listed.members(), series, total);
        } else if (!series.domain().set().equals(Set1.EMPTYSET)) {
            translation.refusals.meaningless(LeadingSymbol.of(series.toExpr()) + " over "
                    + (series.domain().isUnspecified()
                            ? "a condition with no range"
                            : Culprits.describe(series.domain().set())));
        }
        return out.settle(mark, total);
    }

    /** It counts the terms, since adding 1 does not change a large float. */
    private void overIntegers(Bounds range, SumOrProduct series, Operand total) {
        int mark = out.mark();
        Operand lower = translation.value(range.lower());
        Operand first = out.unary(mark, end -> Math.ceil(end) + 0.0, lower);
        Operand upper = translation.value(range.upper());
        Operand exactCount = ExactArithmetic.countOfIntegers(lower, upper);
        Operand count = exactCount != null
                ? out.move(mark + 1, exactCount)
                : out.binary(mark + 1, Series::countOfIntegers, first, upper);
        Place end = new Place();
        start(count, total, end);
        Operand done = out.move(out.mark(), Operand.constant(0));
        Place again = out.arrive(new Place());
        out.jumpIf(false, () -> out.binary(out.mark(), Arithmetic.SUBTRACT, count, done), end);
        addTerm(series, out.binary(out.mark(), Arithmetic.ADD, first, done), total);
        out.update(done, Arithmetic.ADD, ONE);
        out.jump(again);
        out.arrive(end);
    }

    /** A set has each member once, however often it is listed. So each turn looks for the least above the last. */
    private void overMembers(List<Expr<?>> listed, SumOrProduct series, Operand total) {
        List<Operand> members = new ArrayList<>();
        listed.forEach(member -> members.add(translation.value(member)));
        Operand count = out.move(out.mark(), Operand.constant((double) members.size() * members.size()));
        members.forEach(member -> out.update(count, Series::unlessNaN, member));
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
        addTerm(series, last, total);
        out.jump(again);
        out.arrive(end);
    }

    /** If the count is no number, neither is the total. */
    private void start(Operand count, Operand total, Place end) {
        out.update(total, Series::unlessNaN, count);
        out.jumpIf(true, () -> out.unary(out.mark(), value -> RealFunctions.truth(Double.isNaN(value)), count), end);
        out.update(steps, charge(limits), count);
    }

    private void addTerm(SumOrProduct series, Operand index, Operand total) {
        Place skipped = new Place();
        series.domain()
                .condition()
                .ifPresent(condition -> out.jumpIf(
                        false,
                        () -> translation.apply(Fns1.lambda(series.term().variables(), condition), List.of(index)),
                        skipped));
        Operand term = translation.apply(series.term().toFunction(), List.of(index));
        out.update(total, series.kind() == SumOrProduct.Kind.SUM ? Arithmetic.ADD : Arithmetic.MULTIPLY, term);
        out.arrive(skipped);
    }

    private static double countOfIntegers(double first, double upper) {
        return Math.max(0, Math.floor(upper) - first + 1);
    }

    private static double unlessNaN(double value, double other) {
        return Double.isNaN(other) ? other : value;
    }

    /** It is static, so that compiled code keeps nothing of the translation alive. */
    private static DoubleBinaryOperator charge(Limits limits) {
        return (taken, more) -> {
            if (taken + more > Integer.MAX_VALUE) {
                String reason = Double.isInfinite(more)
                        ? "an infinite sum or product is not computed; give it two finite ends"
                        : "the terms of sums and products go past any limit on steps, which is at most "
                                + Integer.MAX_VALUE + "; shorten the ranges";
                throw Limits.beyondAny(Limit.STEPS, reason).in(Position.UNKNOWN);
            }
            if (taken + more > limits.steps()) {
                throw limits.exceeded(Limit.STEPS).in(Position.UNKNOWN);
            }
            return taken + more;
        };
    }
}
