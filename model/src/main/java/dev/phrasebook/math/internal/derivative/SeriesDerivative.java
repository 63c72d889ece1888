package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.math.internal.replace.Renaming;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Differentiates a sum or a product over a range, term by term. The ends of the range and its condition only decide
 * which terms there are, so they contribute nothing.
 */
final class SeriesDerivative {
    private final SumOrProduct series;
    private final Bindable index;
    private final Differentiation differentiation;

    private SeriesDerivative(SumOrProduct series, Differentiation differentiation) {
        this.series = series;
        this.index = series.term().variables().get(0);
        this.differentiation = differentiation;
    }

    /**
     * Returns the derivative. It is left unevaluated if the series has several indices, or ranges over a set that
     * depends on the variable and is neither an interval nor a list of members.
     */
    static Expr<?> of(SumOrProduct series, Differentiation differentiation) {
        Expr<?> set = series.domain().set();
        boolean hasKnownMembers = set instanceof dev.phrasebook.cd.set1.Set
                || Bounds.match(set).isPresent()
                || !differentiation.varies(set);
        if (!hasKnownMembers || series.term().variables().size() > 1) {
            return differentiation.unevaluatedDerivative(series.toExpr());
        }
        return new SeriesDerivative(withOwnIndex(series, differentiation.variable()), differentiation).derivative();
    }

    private Expr<?> derivative() {
        Expr<?> ofTerm = ofTerm();
        if (Tidy.isZero(ofTerm)) {
            return Tidy.ZERO;
        }
        Expr<?> summand = series.kind() == SumOrProduct.Kind.SUM
                ? ofTerm
                : ChainRule.of(ofTerm, du -> Tidy.product(du).times(otherFactors()));
        return new SumOrProduct(SumOrProduct.Kind.SUM, new BoundExpression(List.of(index), summand), series.domain())
                .toExpr();
    }

    /** Differentiates the general term. Over a listed set such as {x, 2 * x}, the index itself depends on x too. */
    private Expr<?> ofTerm() {
        Expr<?> term = series.term().expression();
        Differentiation within = differentiation.withIndex(index.name(), isIndexPositive());
        return new TidySum()
                .plus(within.ofTerm(term))
                .plus(ChainRule.of(
                        ofIndex(),
                        dk -> Tidy.product(dk).times(within.by(index.name()).ofTerm(term))))
                .toExpr();
    }

    /** Differentiates the index: over a listed set, by a case for each member. Over any other set the result is 0. */
    private Expr<?> ofIndex() {
        List<Branch> branches = new ArrayList<>();
        if (series.domain().set() instanceof dev.phrasebook.cd.set1.Set listed) {
            for (Expr<?> member : listed.members()) {
                Expr<?> derivative = differentiation.ofTerm(member);
                boolean isLast = branches.size() == listed.members().size() - 1;
                branches.add(
                        isLast
                                ? Tidy.otherwise(derivative)
                                : Tidy.branch(derivative, Relation1.eq(index.asExpr(), member)));
            }
        }
        return Tidy.cases(branches);
    }

    /**
     * Builds the product of all factors but the one at the index. Dividing the whole product by that factor would be
     * shorter, but gives NaN where the factor is 0.
     */
    private Expr<?> otherFactors() {
        Variable<?> other = Variables.fresh("j", series.toExpr(), index.asExpr());
        SumOrProduct copy = renamed(series, other);
        Expr<?> factor = Tidy.either(
                Tidy.ONE, Relation1.eq(other, index.asExpr()), copy.term().expression());
        return new SumOrProduct(SumOrProduct.Kind.PRODUCT, new BoundExpression(List.of(other), factor), copy.domain())
                .toExpr();
    }

    private boolean isIndexPositive() {
        return Bounds.match(series.domain().set())
                .map(range -> Coefficient.ignoringUnits(range.lower()))
                .filter(lower -> lower.signum() > 0)
                .isPresent();
    }

    /**
     * Gives the series an index that is neither the variable of the derivative nor a free variable of the series. A
     * term that is a bare function f becomes f(k).
     */
    private static SumOrProduct withOwnIndex(SumOrProduct series, String variable) {
        BoundExpression term = series.term();
        String name = term.binds() ? term.variables().get(0).name() : "k";
        Variable<?> index = Variables.fresh(name, series.toExpr(), Variables.any(variable));
        if (!term.binds()) {
            BoundExpression applied = new BoundExpression(List.of(index), Exprs.apply(term.expression(), index));
            return new SumOrProduct(series.kind(), applied, series.domain());
        }
        return index.name().equals(name) ? series : renamed(series, index);
    }

    private static SumOrProduct renamed(SumOrProduct series, Variable<?> index) {
        Map<String, String> names = Map.of(series.term().variables().get(0).name(), index.name());
        Domain domain = series.domain();
        return new SumOrProduct(
                series.kind(),
                new BoundExpression(List.of(index), new Renaming(series.term().expression(), names).result()),
                new Domain(
                        domain.set(),
                        domain.condition()
                                .map(condition ->
                                        new Renaming(condition, names).result().asTruth())));
    }
}
