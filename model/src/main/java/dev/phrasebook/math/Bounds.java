package dev.phrasebook.math;

import dev.phrasebook.cd.interval1.IntegerInterval;
import dev.phrasebook.cd.interval1.Interval;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.interval1.Interval1Node;
import dev.phrasebook.cd.interval1.Interval1Visitor;
import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.cd.interval1.IntervalCo;
import dev.phrasebook.cd.interval1.IntervalOc;
import dev.phrasebook.cd.interval1.IntervalOo;
import dev.phrasebook.cd.interval1.OrientedInterval;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * An interval of any kind, such as [a, b) or the integers from 1 to n. The tree of the latter is
 * {@code integer_interval(1, n)}.
 *
 * <pre>{@code
 * Bounds range = Bounds.match(intervalCo(0, n)).orElseThrow();
 * range.kind();    // CLOSED_OPEN
 * range.upper();   // n
 * }</pre>
 *
 * @param kind which points belong to the interval
 * @param lower the lower end, or the start of an oriented interval
 * @param upper the upper end, or the end of an oriented interval
 */
public record Bounds(Kind kind, Expr<? extends Sort.Arithmetic> lower, Expr<? extends Sort.Arithmetic> upper)
        implements Construct {
    /** Which points belong to an interval with the ends a and b. */
    public enum Kind {
        /** The integers a, a + 1, …, b. */
        INTEGERS,
        /** The path from a to b, as the range of an integral. Swapping the ends changes the sign of the integral. */
        ORIENTED,
        /** An interval that does not say whether a and b belong to it. */
        UNSPECIFIED,
        /** [a, b], with both ends. */
        CLOSED,
        /** (a, b), with neither end. */
        OPEN,
        /** (a, b], with b but not a. */
        OPEN_CLOSED,
        /** [a, b), with a but not b. */
        CLOSED_OPEN
    }

    /** Matches any interval of the dictionary {@code interval1}. The result is empty for anything else. */
    public static Optional<Bounds> match(Expr<?> expr) {
        return expr instanceof Interval1Node interval ? Optional.of(interval.accept(new Ends())) : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Set> toExpr() {
        return switch (kind) {
            case INTEGERS -> Interval1.integerInterval(lower, upper);
            case ORIENTED -> Interval1.orientedInterval(lower, upper);
            case UNSPECIFIED -> Interval1.interval(lower, upper);
            case CLOSED -> Interval1.intervalCc(lower, upper);
            case OPEN -> Interval1.intervalOo(lower, upper);
            case OPEN_CLOSED -> Interval1.intervalOc(lower, upper);
            case CLOSED_OPEN -> Interval1.intervalCo(lower, upper);
        };
    }

    Bounds mapParts(PartMapper parts) {
        return new Bounds(kind, parts.number(lower, "the lower end"), parts.number(upper, "the upper end"));
    }

    /** Reads the kind and the ends from each symbol for an interval. */
    private static final class Ends implements Interval1Visitor<Bounds> {
        @Override
        public Bounds visitIntegerInterval(IntegerInterval node) {
            return new Bounds(Kind.INTEGERS, node.lower(), node.upper());
        }

        @Override
        public Bounds visitOrientedInterval(OrientedInterval node) {
            return new Bounds(Kind.ORIENTED, node.start(), node.end());
        }

        @Override
        public Bounds visitInterval(Interval node) {
            return new Bounds(Kind.UNSPECIFIED, node.lower(), node.upper());
        }

        @Override
        public Bounds visitIntervalCc(IntervalCc node) {
            return new Bounds(Kind.CLOSED, node.lower(), node.upper());
        }

        @Override
        public Bounds visitIntervalOo(IntervalOo node) {
            return new Bounds(Kind.OPEN, node.lower(), node.upper());
        }

        @Override
        public Bounds visitIntervalOc(IntervalOc node) {
            return new Bounds(Kind.OPEN_CLOSED, node.lower(), node.upper());
        }

        @Override
        public Bounds visitIntervalCo(IntervalCo node) {
            return new Bounds(Kind.CLOSED_OPEN, node.lower(), node.upper());
        }
    }
}
