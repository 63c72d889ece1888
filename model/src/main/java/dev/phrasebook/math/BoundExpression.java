package dev.phrasebook.math;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variables;
import java.util.List;

/**
 * An expression with the variables that are bound in it, such as the k² and the k of Σₖ k². It is a view of the
 * function {@code lambda[k -> k^2]}.
 *
 * <p>A function that is not a lambda, such as {@code sin} or f, has no variables, and is itself the expression.
 *
 * <pre>{@code
 * BoundExpression.of(lambda(k, power(k, 2)));   // variables [k], expression k^2
 * BoundExpression.of(function("f"));            // variables [], expression f
 * }</pre>
 *
 * @param variables the bound variables, or an empty list
 * @param expression the body of the lambda, or the function itself if there are no variables
 */
public record BoundExpression(List<Bindable> variables, Expr<?> expression) {
    public BoundExpression {
        variables = List.copyOf(variables);
    }

    /**
     * Splits a lambda into its variables and its body. Any other function, or a lambda with no variables, is kept
     * whole.
     */
    public static BoundExpression of(Expr<?> function) {
        return of(function, Matching.EXACT);
    }

    static BoundExpression of(Expr<?> function, Matching matching) {
        return matching.open(function) instanceof Lambda lambda
                        && !lambda.variables().isEmpty()
                ? new BoundExpression(lambda.variables(), lambda.body())
                : new BoundExpression(List.of(), function);
    }

    /** Builds {@code lambda[variables -> expression]}, or returns the expression itself if there are no variables. */
    public Expr<? extends Sort.Function> toFunction() {
        return binds() ? Fns1.lambda(variables, expression) : expression.asFunction();
    }

    /** Returns whether there is at least one variable. */
    public boolean binds() {
        return !variables.isEmpty();
    }

    /** Returns whether this is x ↦ x. The x in the body has either the attributions of the bound x, or none. */
    boolean isIdentity() {
        return variables.size() == 1
                && (expression.equals(variables.get(0).asExpr())
                        || expression.equals(Variables.any(variables.get(0).name())));
    }

    /**
     * Maps the parts, with variables that are local to the construct, like the k of a sum. The variables and the body
     * have the given sort.
     */
    BoundExpression mapAsPrivate(PartMapper parts, SortName sort, String role) {
        return binds()
                ? new BoundExpression(parts.privateVariables(variables, sort), parts.term(expression, sort, role))
                : new BoundExpression(variables, parts.term(expression, SortName.FUNCTION, role));
    }

    /**
     * Maps the parts, with variables that are also free outside the construct, like the x of dy/dx. The body is a
     * number.
     */
    BoundExpression mapAsShared(PartMapper parts, String role) {
        return new BoundExpression(
                variables.stream().map(parts::sharedVariable).toList(), parts.number(expression, role));
    }
}
