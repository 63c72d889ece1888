package dev.phrasebook.math.internal;

import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Builds and recognises a derivative or antiderivative that is applied to its own variables, as in
 * {@code diff(lambda[x -> E])(x)}. In OpenMath a derivative is a function, whereas dE/dx means the value of that
 * function at x. Applying it keeps x free.
 */
public final class OwnVariables {
    private OwnVariables() {}

    /** Applies the function to the variables, or returns the function itself if there are none. */
    public static Expr<?> apply(Expr<?> function, List<Bindable> variables) {
        List<Expr<?>> point = new ArrayList<>(variables.size());
        variables.forEach(variable -> point.add(variable.asExpr()));
        return point.isEmpty() ? function : Exprs.apply(function, point);
    }

    /**
     * Returns {@code diff(lambda[x -> E])} for {@code diff(lambda[x -> E])(x)}, and likewise for the other derivatives
     * and for an antiderivative. The result is empty for anything else.
     */
    public static Optional<Expr<?>> functionIn(Expr<?> expr) {
        return functionIn(expr, Matching.EXACT);
    }

    /** As {@link #functionIn(Expr)}, but applies {@link Matching#open} to the function and to its scaffolding. */
    public static Optional<Expr<?>> functionIn(Expr<?> expr, Matching matching) {
        if (expr instanceof Application<?> value
                && matching.open(value.head()) instanceof Application<?> function
                && function instanceof Calculus1Node
                && !(function instanceof Defint)
                && matching.open(function.arguments().get(function.arguments().size() - 1)) instanceof Lambda operand
                && !operand.variables().isEmpty()
                && operand.variables().equals(value.arguments())) {
            return Optional.of(opened(function, matching));
        }
        return Optional.empty();
    }

    /** Opens the function's last argument, its lambda, and for a partial derivative also its first, a list. */
    private static Expr<?> opened(Application<?> function, Matching matching) {
        if (matching == Matching.EXACT) {
            return function;
        }
        List<Expr<?>> arguments = new ArrayList<>(function.arguments());
        int last = arguments.size() - 1;
        arguments.set(last, matching.open(arguments.get(last)));
        if (function instanceof Partialdiff || function instanceof Partialdiffdegree) {
            arguments.set(0, matching.open(arguments.get(0)));
        }
        return Exprs.apply(function.head(), arguments);
    }
}
