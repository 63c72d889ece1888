package dev.phrasebook.math;

import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.calculus1.Nthdiff;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * A derivative, such as dE/dx or ∂³E/∂x²∂y. The tree of dE/dx is {@code diff(lambda[x -> E])(x)}: the derivative is a
 * function, which is then applied to x, so x is free in the whole.
 *
 * <p>OpenMath has several symbols for derivatives. This interface gives them all the same accessors:
 *
 * <pre>{@code
 * Derivative second = Derivative.match(derivative(sin(x), x, 2)).orElseThrow();
 * second.operand().expression();              // sin(x)
 * second.differentials().get(0).variable();   // x
 * second.totalDegree();                       // 2
 * }</pre>
 */
public sealed interface Derivative extends Construct permits OrdinaryDerivative, PartialDerivative, IndexedDerivative {
    /**
     * Matches a derivative that is applied to its own variables, such as {@code diff(lambda[x -> E])(x)}. The result is
     * empty for anything else, including the value at another point.
     */
    static Optional<Derivative> match(Expr<?> expr) {
        return OwnVariables.functionIn(expr).flatMap(Derivative::matchFunction);
    }

    /**
     * Matches a derivative as a function that is not applied, such as {@code diff(lambda[x -> E])}. The result is empty
     * for {@code diff(f)}, which names no variable.
     */
    static Optional<Derivative> matchFunction(Expr<?> expr) {
        if (expr instanceof Diff first) {
            return OrdinaryDerivative.of(first.function(), Optional.empty());
        }
        if (expr instanceof Nthdiff higher) {
            return OrdinaryDerivative.of(higher.function(), Optional.of(higher.degree()));
        }
        if (expr instanceof Partialdiffdegree partial) {
            return PartialDerivative.of(partial);
        }
        return expr instanceof Partialdiff indexed ? IndexedDerivative.of(indexed) : Optional.empty();
    }

    @Override
    default Expr<?> toExpr() {
        return OwnVariables.apply(toFunction(), operand().variables());
    }

    /** Builds the derivative as a function, such as {@code diff(lambda[x -> E])}, without applying it to x. */
    Expr<?> toFunction();

    /** Returns the expression that is differentiated, with all the variables that the derivative is a function of. */
    BoundExpression operand();

    /** Returns the variables to differentiate by, each with its degree: ∂x² and ∂y for ∂³E/∂x²∂y. */
    List<Differential> differentials();

    /** Returns the order of the derivative: 3 for ∂³E/∂x²∂y. It may be an unevaluated sum, such as 2 + 1. */
    Expr<? extends Sort.Arithmetic> totalDegree();
}
