package dev.phrasebook.math;

import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.math.internal.TendsTo;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * The statement x → a, "x tends to a". No dictionary has a symbol for the arrow, so the tree applies a variable named
 * {@code tendsto}, which is annotated with MathML's element of that name. See "Rewrite: tendsto" in appendix F of
 * MathML 4.
 *
 * @param subject x, which approaches the point
 * @param point a, which is approached
 * @param side the side from which x approaches, such as {@code "above"}, {@code "below"} or {@code "all"}; the empty
 *     string if none is stated
 * @see LimitAt
 */
public record Approach(Expr<?> subject, Expr<? extends Sort.Arithmetic> point, String side) implements Construct {

    /** Matches the arrow applied to two arguments. The result is empty for anything else. */
    public static Optional<Approach> match(Expr<?> expr) {
        if (!(expr instanceof Application<?> claim) || claim.arguments().size() != 2) {
            return Optional.empty();
        }
        return TendsTo.sideOf(claim.head())
                .map(side -> new Approach(
                        claim.arguments().get(0), claim.arguments().get(1).asArithmetic(), side));
    }

    @Override
    public Expr<? extends Sort.Truth> toExpr() {
        return Exprs.apply(TendsTo.arrow(side), subject, point);
    }

    Approach mapParts(PartMapper parts) {
        return new Approach(
                parts.term(subject, SortName.UNKNOWN, "what approaches"), parts.number(point, "the point"), side);
    }
}
