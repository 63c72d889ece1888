package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.binders.Binders;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Davenport and Kohlhase's option 3: a condition and its body stay under one binding. */
final class BoundConditions {
    private BoundConditions() {}

    static Symbol<?> symbolOf(Operator operator, Call call) {
        return operator.is(BundledSymbol.CALCULUS1_INT) ? Calculus1.DEFINT : CollectionRules.symbolOf(operator, call);
    }

    /** Null where the usual rules must serve: with no condition, or where a free variable would be captured. */
    static @Nullable Expr<?> apply(Expr<?> operator, Call call, Domains domains) {
        boolean hasDegree = call.bounds().stream().anyMatch(bound -> bound.degree() != null);
        if (!call.binds()
                || call.conditions().isEmpty()
                || call.operands().size() > 1
                || hasDegree
                || Memberships.mentions(operator, call.variables())) {
            return null;
        }
        boolean quantifier = operator.equals(Quant1.FORALL) || operator.equals(Quant1.EXISTS);
        Expr<?> domain = domains.given(call, Domains.intervalUnder(operator));
        if (quantifier ? call.operands().isEmpty() : domain != null && Memberships.mentions(domain, call.variables())) {
            return null;
        }
        List<Expr<?>> restrictions = Memberships.ofEach(call.variables(), domain);
        if (domain != null && !quantifier && call.bounds().size() > 1) {
            restrictions = new ArrayList<>(List.of(Set1.in(List1.list(call.variableExprs()), domain.asSet())));
        }
        restrictions.addAll(call.conditions());
        return Exprs.bind(
                Binders.conditional(operator),
                call.variables(),
                Binders.bodies(CollectionRules.member(call), Domains.conjunction(restrictions)));
    }
}
