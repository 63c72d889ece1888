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

/** The derivative of an expression by variables, at those variables: dE/dx is {@code diff(lambda[x -> E])(x)}. */
public sealed interface Derivative extends Construct permits OrdinaryDerivative, PartialDerivative, IndexedDerivative {
    static Optional<Derivative> match(Expr<?> expr) {
        return OwnVariables.functionIn(expr).flatMap(Derivative::matchFunction);
    }

    /** The derivative that the object is as a function, before it is applied. */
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

    Expr<?> toFunction();

    /** What is differentiated, with all the variables that the derivative is a function of. */
    BoundExpression operand();

    List<Differential> differentials();

    /** How often it is differentiated in all. */
    Expr<? extends Sort.Arithmetic> totalDegree();
}
