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
 * A function as people write it under a sum or an integral: {@code lambda[x -> E]} is the expression
 * {@code E} in {@code x}. With no variables, the expression is the function itself.
 */
public record BoundExpression(List<Bindable> variables, Expr<?> expression) {
    public BoundExpression {
        variables = List.copyOf(variables);
    }

    public static BoundExpression of(Expr<?> function) {
        return of(function, Matching.EXACT);
    }

    static BoundExpression of(Expr<?> function, Matching matching) {
        return matching.open(function) instanceof Lambda lambda
                        && !lambda.variables().isEmpty()
                ? new BoundExpression(lambda.variables(), lambda.body())
                : new BoundExpression(List.of(), function);
    }

    public Expr<? extends Sort.Function> toFunction() {
        return binds() ? Fns1.lambda(variables, expression) : expression.asFunction();
    }

    public boolean binds() {
        return !variables.isEmpty();
    }

    /** Whether the expression is just the one variable, with its attributions or without any. */
    boolean isIdentity() {
        return variables.size() == 1
                && (expression.equals(variables.get(0).asExpr())
                        || expression.equals(Variables.any(variables.get(0).name())));
    }

    /** Maps the variables as private ones. They and the expression have the given sort. */
    BoundExpression mapAsPrivate(PartMapper parts, SortName sort, String role) {
        return binds()
                ? new BoundExpression(parts.privateVariables(variables, sort), parts.term(expression, sort, role))
                : new BoundExpression(variables, parts.term(expression, SortName.FUNCTION, role));
    }

    /** Maps the variables as shared ones, of an arithmetic expression. */
    BoundExpression mapAsShared(PartMapper parts, String role) {
        return new BoundExpression(
                variables.stream().map(parts::sharedVariable).toList(), parts.number(expression, role));
    }
}
