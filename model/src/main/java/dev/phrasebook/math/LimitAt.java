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
 * A limit. The limit of E as x → a from above is {@code limit(a, above, lambda[x -> E])}.
 *
 * <pre>{@code
 * LimitAt found = LimitAt.match(limitFromAbove(divide(1, x), x, 0)).orElseThrow();
 * found.term().expression();   // 1 / x
 * found.point();               // 0
 * found.side();                // "above"
 * }</pre>
 *
 * @param term E, with the variable x
 * @param point a
 * @param direction {@code Limit1.ABOVE}, {@code BELOW}, {@code BOTH_SIDES}, or {@code NULL} if no side is stated. Any
 *     other side is a variable of that name
 */
public record LimitAt(BoundExpression term, Expr<? extends Sort.Arithmetic> point, Expr<?> direction)
        implements Construct {
    /** Matches an application of {@code limit}. The result is empty for anything else. */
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

    /**
     * Creates the limit of an expression as the variable tends to the point of an approach, from its side. The subject
     * of the approach is not used.
     */
    public static LimitAt of(Bindable variable, Expr<?> expression, Approach approach) {
        return new LimitAt(
                new BoundExpression(List.of(variable), expression), approach.point(), directionOf(approach.side()));
    }

    /**
     * Returns the direction in the form of {@link Approach#side}: {@code "above"}, {@code "below"}, the empty string if
     * no side is stated, and {@code "all"} for any other.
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
