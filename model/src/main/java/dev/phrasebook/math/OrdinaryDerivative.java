package dev.phrasebook.math;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * A derivative by one variable. The tree of dE/dx is {@code diff(lambda[x -> E])(x)}, and that of dⁿE/dxⁿ is
 * {@code nthdiff(n, lambda[x -> E])(x)}.
 *
 * @param differential the variable x, with the degree n if one is stated
 * @param expression E
 */
public record OrdinaryDerivative(Differential differential, Expr<?> expression) implements Derivative {
    /** Matches only if the function is a lambda of exactly one variable. */
    static Optional<Derivative> of(Expr<?> function, Optional<Expr<? extends Sort.Arithmetic>> degree) {
        BoundExpression operand = BoundExpression.of(function);
        return operand.variables().size() == 1
                ? Optional.of(new OrdinaryDerivative(
                        new Differential(operand.variables().get(0), degree), operand.expression()))
                : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Function> toFunction() {
        Expr<? extends Sort.Function> function = operand().toFunction();
        return differential.degree().isEmpty() ? Calculus1.diff(function) : Calculus1.nthdiff(totalDegree(), function);
    }

    OrdinaryDerivative mapParts(PartMapper parts) {
        Expr<?> differentiated = parts.number(expression, "what is differentiated");
        return new OrdinaryDerivative(differential.mapParts(parts), differentiated);
    }

    @Override
    public BoundExpression operand() {
        return new BoundExpression(List.of(differential.variable()), expression);
    }

    @Override
    public List<Differential> differentials() {
        return List.of(differential);
    }

    @Override
    public Expr<? extends Sort.Arithmetic> totalDegree() {
        return differential.degreeOrOne();
    }
}
