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

/** An interval of any kind, by its two ends: {@code integer_interval(1, n)} runs from 1 to n. */
public record Bounds(Kind kind, Expr<? extends Sort.Arithmetic> lower, Expr<? extends Sort.Arithmetic> upper)
        implements Construct {
    /** Which points lie between the ends. */
    public enum Kind {
        /** The integers, with both ends. */
        INTEGERS,
        /** The way from one end to the other, so that swapping them changes an integral's sign. */
        ORIENTED,
        /** It does not say whether the ends belong to it. */
        UNSPECIFIED,
        CLOSED,
        OPEN,
        OPEN_CLOSED,
        CLOSED_OPEN
    }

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
