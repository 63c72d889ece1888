package dev.phrasebook.math;

import dev.phrasebook.cd.limit1.Above;
import dev.phrasebook.cd.limit1.Below;
import dev.phrasebook.cd.limit1.Limit;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.limit1.Null;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.util.List;
import java.util.Optional;

/**
 * The limit of E as x → a from above is {@code limit(a, above, lambda[x -> E])}.
 *
 * @param direction a constant of {@code limit1}, or a variable for a side that has none
 */
public record LimitAt(BoundExpression term, Expr<? extends Sort.Arithmetic> point, Expr<?> direction)
        implements Construct {
    public static Optional<LimitAt> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<LimitAt> match(Expr<?> expr, Matching matching) {
        return expr instanceof Limit limit
                ? Optional.of(
                        new LimitAt(BoundExpression.of(limit.function(), matching), limit.point(), limit.direction()))
                : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Arithmetic> toExpr() {
        return Limit1.limit(point, direction, term.toFunction());
    }

    LimitAt mapParts(PartMapper parts) {
        Expr<Sort.Arithmetic> newPoint = parts.number(point, "the point");
        Expr<?> newDirection = Attribution.strip(direction) instanceof Symbol<?>
                ? direction
                : parts.term(direction, SortName.UNKNOWN, "the direction");
        return new LimitAt(term.mapAsPrivate(parts, SortName.ARITHMETIC, "the term"), newPoint, newDirection);
    }

    /** The limit of an expression as its variable makes the approach. */
    public static LimitAt of(Bindable variable, Expr<?> expression, Approach approach) {
        return new LimitAt(
                new BoundExpression(List.of(variable), expression), approach.point(), directionOf(approach.side()));
    }

    /**
     * The direction as the side of an {@link Approach}. Whatever is not above, below or unstated counts as
     * {@code all}.
     */
    public String side() {
        if (direction instanceof Null) {
            return "";
        }
        return direction instanceof Above ? "above" : direction instanceof Below ? "below" : "all";
    }

    private static Expr<?> directionOf(String side) {
        return switch (side) {
            case "" -> Limit1.NULL;
            case "above" -> Limit1.ABOVE;
            case "below" -> Limit1.BELOW;
            case "all", "two-sided" -> Limit1.BOTH_SIDES;
            default -> Variables.any(side);
        };
    }
}
