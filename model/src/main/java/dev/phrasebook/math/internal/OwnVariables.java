package dev.phrasebook.math.internal;

import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A derivative or an antiderivative is a function. People write its value at the very variables that it was
 * made with, as in {@code diff(lambda[x -> E])(x)}, and so those stay free.
 */
public final class OwnVariables {
    private OwnVariables() {}

    /** The function at the variables, or the function itself if there are none. */
    public static Expr<?> apply(Expr<?> function, List<Bindable> variables) {
        List<Expr<?>> point = new ArrayList<>(variables.size());
        variables.forEach(variable -> point.add(variable.asExpr()));
        return point.isEmpty() ? function : Exprs.apply(function, point);
    }

    /** The derivative or antiderivative that the object applies to its own variables. */
    public static Optional<Expr<?>> functionIn(Expr<?> expr) {
        if (expr instanceof Application<?> value
                && value.head() instanceof Calculus1Node
                && value.head() instanceof Application<?> function
                && !(function instanceof Defint)) {
            if (function.arguments().get(function.arguments().size() - 1) instanceof Lambda operand
                    && !operand.variables().isEmpty()
                    && operand.variables().equals(value.arguments())) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }
}
