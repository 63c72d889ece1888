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
 * The claim x → a. No dictionary has a symbol for the arrow, so it is a variable that is annotated with
 * MathML's element. See "Rewrite: tendsto" in appendix F of MathML 4.
 *
 * @param side such as {@code above}, {@code below} or {@code all}, or empty
 */
public record Approach(Expr<?> subject, Expr<? extends Sort.Arithmetic> point, String side) implements Construct {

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
