package dev.phrasebook.math;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * An integral over a range or a set. The integral of E for x from a to b is
 * {@code defint(oriented_interval(a, b), lambda[x -> E])}.
 *
 * <pre>{@code
 * DefiniteIntegral area = DefiniteIntegral.match(integral(sin(x), x, 0, PI)).orElseThrow();
 * area.integrand().expression();        // sin(x)
 * Bounds.match(area.domain().set());    // the ORIENTED interval from 0 to pi
 * }</pre>
 *
 * @param integrand E, with the variable x
 * @param domain the interval or other set that x ranges over
 * @see Antiderivative
 */
public record DefiniteIntegral(BoundExpression integrand, Domain domain) implements Construct {
    /** Matches an application of {@code defint}. The result is empty for anything else. */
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
