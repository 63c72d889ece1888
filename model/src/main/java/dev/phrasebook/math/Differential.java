package dev.phrasebook.math;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * One factor in the denominator of a {@link Derivative}, such as the dx² of d²y/dx².
 *
 * @param variable the variable to differentiate by
 * @param degree how many times to differentiate by it; empty if that is not stated, which means once
 */
public record Differential(Bindable variable, Optional<Expr<? extends Sort.Arithmetic>> degree) {
    /** Returns the degree, or the integer 1 if none is stated. */
    public Expr<? extends Sort.Arithmetic> degreeOrOne() {
        return degree.orElse(Literals.integer(1));
    }

    Differential mapParts(PartMapper parts) {
        return new Differential(parts.sharedVariable(variable), degree.map(times -> parts.number(times, "the degree")));
    }

    /** Drops a degree of 1: dx¹ becomes dx. */
    Differential shortened() {
        return degreeOrOne().equals(Literals.integer(1)) ? new Differential(variable, Optional.empty()) : this;
    }

    /** Merges two differentials of the same variable by adding their degrees: dx² and dx become dx³. */
    Differential followedBy(Differential next) {
        Expr<? extends Sort.Arithmetic> both =
                degreeOrOne() instanceof IntegerValue first && next.degreeOrOne() instanceof IntegerValue second
                        ? Literals.integer(first.value().add(second.value()))
                        : Arith1.plus(degreeOrOne(), next.degreeOrOne());
        Expr<?> described = next.variable.equals(variable) ? variable.asExpr() : attributedLike(next.variable.asExpr());
        return new Differential((Bindable) described, Optional.of(both));
    }

    /** Wraps this variable, with its own attributions, in those of another occurrence of it. */
    private Expr<?> attributedLike(Expr<?> occurrence) {
        return occurrence instanceof Attribution<?> attributed
                ? Exprs.attribute(attributedLike(attributed.target()), attributed.pairs())
                : variable.asExpr();
    }
}
