package dev.phrasebook.math;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * A function restricted to a domain: x ↦ E for x ∈ S. Its tree is {@code restriction(lambda[x -> E], S)}.
 *
 * @param function E, with the variable x
 * @param domain S, with any condition on x
 */
public record RestrictedFunction(BoundExpression function, Domain domain) implements Construct {
    /** Matches an application of {@code restriction}. The result is empty for anything else. */
    public static Optional<RestrictedFunction> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<RestrictedFunction> match(Expr<?> expr, Matching matching) {
        if (!(expr instanceof Restriction restriction)) {
            return Optional.empty();
        }
        BoundExpression function = BoundExpression.of(restriction.function(), matching);
        return Optional.of(
                new RestrictedFunction(function, Domain.of(restriction.domain(), function.variables(), matching)));
    }

    @Override
    public Expr<? extends Sort.Function> toExpr() {
        return Fns1.restriction(function.toFunction(), domain.toSet(function.variables()));
    }

    RestrictedFunction mapParts(PartMapper parts) {
        Domain range = domain.mapParts(parts, CollectionKind.SET);
        return new RestrictedFunction(function.mapAsPrivate(parts, SortName.UNKNOWN, "the body"), range);
    }
}
