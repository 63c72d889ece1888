package dev.phrasebook.math;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.calculus1.Int;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/** An integral with no range, at its own variables: ∫ E dx is {@code int(lambda[x -> E])(x)}. */
public record Antiderivative(BoundExpression integrand) implements Construct {
    public static Optional<Antiderivative> match(Expr<?> expr) {
        return OwnVariables.functionIn(expr).flatMap(Antiderivative::matchFunction);
    }

    /** The antiderivative that the object is as a function, before it is applied. */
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

    public Expr<? extends Sort.Function> toFunction() {
        return Calculus1.int_(integrand.toFunction());
    }
}
