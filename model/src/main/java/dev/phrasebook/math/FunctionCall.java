package dev.phrasebook.math;

import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * A call of a function that is known only by its name, such as f(a, b). In the tree, f is a variable. A call of a
 * symbol, such as sin(x), is {@link Plain} instead.
 *
 * @param function the variable f
 * @param arguments a and b
 */
public record FunctionCall(Bindable function, List<Expr<?>> arguments) implements Construct {
    public FunctionCall {
        arguments = List.copyOf(arguments);
    }

    /** Matches the application of a variable, which may have attributions. The result is empty for anything else. */
    public static Optional<FunctionCall> match(Expr<?> expr) {
        return expr instanceof Application<?> call && call.head() instanceof Bindable function
                ? Optional.of(new FunctionCall(function, call.arguments()))
                : Optional.empty();
    }

    @Override
    public Expr<Sort.Unknown> toExpr() {
        return Exprs.apply(function.asExpr(), arguments);
    }

    FunctionCall mapParts(PartMapper parts) {
        return new FunctionCall(
                (Bindable) parts.operator(function.asExpr(), SortName.FUNCTION),
                parts.terms(arguments, SortName.UNKNOWN));
    }
}
