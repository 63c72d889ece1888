package dev.phrasebook.math;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/** The integral of E for x from a to b is {@code defint(oriented_interval(a, b), lambda[x -> E])}. */
public record DefiniteIntegral(BoundExpression integrand, Domain domain) implements Construct {
    public static Optional<DefiniteIntegral> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<DefiniteIntegral> match(Expr<?> expr, Matching matching) {
        if (!(expr instanceof Defint integral)) {
            return Optional.empty();
        }
        BoundExpression integrand = BoundExpression.of(integral.integrand(), matching);
        return Optional.of(
                new DefiniteIntegral(integrand, Domain.of(integral.range(), integrand.variables(), matching)));
    }

    @Override
    public Expr<? extends Sort.Arithmetic> toExpr() {
        return Calculus1.defint(domain.toSet(integrand.variables()), integrand.toFunction());
    }

    DefiniteIntegral mapParts(PartMapper parts) {
        Domain range = domain.mapParts(parts, CollectionKind.SET);
        return new DefiniteIntegral(integrand.mapAsPrivate(parts, SortName.ARITHMETIC, "the integrand"), range);
    }
}
