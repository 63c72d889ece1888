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

/** A variable that is differentiated by, and how often if that is stated: the dx² under the line. */
public record Differential(Bindable variable, Optional<Expr<? extends Sort.Arithmetic>> degree) {
    /** How often, stated or not. */
    public Expr<? extends Sort.Arithmetic> degreeOrOne() {
        return degree.orElse(Literals.integer(1));
    }

    Differential mapParts(PartMapper parts) {
        return new Differential(parts.sharedVariable(variable), degree.map(times -> parts.number(times, "the degree")));
    }

    /** The same, with a degree of one left unsaid. */
    Differential shortened() {
        return degreeOrOne().equals(Literals.integer(1)) ? new Differential(variable, Optional.empty()) : this;
    }

    /** This step and another by the same variable, as one. */
    Differential followedBy(Differential next) {
        Expr<? extends Sort.Arithmetic> both =
                degreeOrOne() instanceof IntegerValue first && next.degreeOrOne() instanceof IntegerValue second
                        ? Literals.integer(first.value().add(second.value()))
                        : Arith1.plus(degreeOrOne(), next.degreeOrOne());
        Expr<?> described = next.variable.equals(variable) ? variable.asExpr() : attributedLike(next.variable.asExpr());
        return new Differential((Bindable) described, Optional.of(both));
    }

    /** The variable with the attributions of another occurrence around its own. */
    private Expr<?> attributedLike(Expr<?> occurrence) {
        return occurrence instanceof Attribution<?> attributed
                ? Exprs.attribute(attributedLike(attributed.target()), attributed.pairs())
                : variable.asExpr();
    }
}
