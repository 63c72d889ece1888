package dev.phrasebook.math;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.calculus1.Int;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * An indefinite integral, ∫ E dx. Its tree is {@code int(lambda[x -> E])(x)}: the antiderivative is a function, which
 * is then applied to x, so x is free in the whole.
 *
 * <pre>{@code
 * Antiderivative found = Antiderivative.match(integral(sin(x), x)).orElseThrow();
 * found.integrand().expression();   // sin(x)
 * found.integrand().variables();    // [x]
 * }</pre>
 *
 * @param integrand E, with the variable x
 * @see DefiniteIntegral
 */
public record Antiderivative(BoundExpression integrand) implements Construct {
    /**
     * Matches {@code int(lambda[x -> E])(x)}. The result is empty for anything else, including the value at another
     * point.
     */
    public static Optional<Antiderivative> match(Expr<?> expr) {
        return OwnVariables.functionIn(expr).flatMap(Antiderivative::matchFunction);
    }

    /** Matches the antiderivative as a function that is not applied: {@code int(lambda[x -> E])} or {@code int(f)}. */
    public static Optional<Antiderivative> matchFunction(Expr<?> expr) {
        return expr instanceof Int integral
                ? Optional.of(new Antiderivative(BoundExpression.of(integral.integrand())))
                : Optional.empty();
    }

    @Override
    public Expr<?> toExpr() {
        return OwnVariables.apply(toFunction(), integrand.variables());
    }

    Antiderivative mapParts(PartMapper parts) {
        return new Antiderivative(integrand.mapAsShared(parts, "the integrand"));
    }

    /** Builds the antiderivative as a function, {@code int(lambda[x -> E])}, without applying it to x. */
    public Expr<? extends Sort.Function> toFunction() {
        return Calculus1.int_(integrand.toFunction());
    }
}
