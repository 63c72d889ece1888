package dev.phrasebook.math;

import dev.phrasebook.cd.limit1.Above;
import dev.phrasebook.cd.limit1.Below;
import dev.phrasebook.cd.limit1.Limit;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.limit1.Null;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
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
        return expr instanceof Limit limit
                ? Optional.of(new LimitAt(BoundExpression.of(limit.function()), limit.point(), limit.direction()))
                : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Arithmetic> toExpr() {
        return Limit1.limit(point, direction, term.toFunction());
    }

    /**
     * The limit of an expression in one variable, if the condition says what that variable tends to. The variable
     * stands twice, and there is no such limit if each occurrence has attributions of its own.
     */
    public static Optional<LimitAt> where(Expr<?> condition, BoundExpression term) {
        Approach approach = Approach.match(condition).orElse(null);
        if (approach == null || term.variables().size() != 1 || !(approach.subject() instanceof Bindable subject)) {
            return Optional.empty();
        }
        Bindable bound = term.variables().get(0);
        Bindable fuller = subject instanceof Variable<?> || subject.equals(bound)
                ? bound
                : bound instanceof Variable<?> ? subject : null;
        return fuller == null || !subject.name().equals(bound.name())
                ? Optional.empty()
                : Optional.of(new LimitAt(
                        new BoundExpression(List.of(fuller), term.expression()),
                        approach.point(),
                        directionOf(approach.side())));
    }

    /** The direction as the side of an {@link Approach}. Any but the three that say less counts as {@code all}. */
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
