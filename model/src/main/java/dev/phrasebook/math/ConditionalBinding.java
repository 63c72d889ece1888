package dev.phrasebook.math;

import dev.phrasebook.cd.binders.Binders;
import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.binders.Conditional;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.NaryOperators;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.math.internal.TendsTo;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * An operator applied over all values of a variable that meet a condition, such as the sum of E over all x with P. Its
 * tree is {@code conditional(sum)[x -> bodies(E, P)]}, in which one binding of x covers both E and P.
 *
 * <p>The usual constructs, such as {@link SumOrProduct}, bind x twice: once in the operand and once in the condition.
 * This form is option 3 in Davenport and Kohlhase, <cite>Unifying Math Ontologies</cite> (2009). {@link #unfolded}
 * converts it to the usual one.
 *
 * <pre>{@code
 * // For all x with x > 1, x² > x.
 * var claim = new ConditionalBinding(Quant1.FORALL, new BoundExpression(List.of(x), gt(power(x, 2), x)), gt(x, 1));
 * claim.unfolded();   // forall[x -> implies(x > 1, x^2 > x)]
 * }</pre>
 *
 * @param operator the operator, such as {@code Arith1.SUM}
 * @param operand E, with the variable x
 * @param condition P
 */
public record ConditionalBinding(Expr<?> operator, BoundExpression operand, Expr<? extends Sort.Truth> condition)
        implements Construct {
    /** Matches {@code conditional(operator)[x -> bodies(E, P)]}. The result is empty for anything else. */
    public static Optional<ConditionalBinding> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<ConditionalBinding> match(Expr<?> expr, Matching matching) {
        if (expr instanceof Binding<?> binding
                && matching.open(binding.binder()) instanceof Conditional binder
                && matching.open(binding.body()) instanceof Bodies bodies
                && bodies.parts().size() == 2) {
            BoundExpression operand =
                    new BoundExpression(binding.variables(), bodies.parts().get(0));
            return Optional.of(new ConditionalBinding(
                    binder.operator(), operand, bodies.parts().get(1).asTruth()));
        }
        return Optional.empty();
    }

    @Override
    public Expr<?> toExpr() {
        return Exprs.bind(
                Binders.conditional(operator), operand.variables(), Binders.bodies(operand.expression(), condition));
    }

    ConditionalBinding mapParts(PartMapper parts) {
        Expr<?> newOperator = parts.operator(operator, SortName.UNKNOWN);
        List<Bindable> variables = parts.privateVariables(operand.variables(), SortName.UNKNOWN);
        Expr<Sort.Truth> newCondition = parts.truth(condition, "the condition");
        Expr<?> expression = parts.term(operand.expression(), SortName.UNKNOWN, "the operand");
        return new ConditionalBinding(newOperator, new BoundExpression(variables, expression), newCondition);
    }

    /**
     * Rewrites this with the operator's usual construct, moving the condition into its domain or its body. A sum
     * becomes {@code sum(suchthat(R, lambda[x -> P]), lambda[x -> E])}. Here R stands for the set that the type of x
     * implies or, if there is none, for a placeholder: see {@link Domain#isUnspecified}.
     *
     * <p>The result is meant for display, and may say less than the original: a multiset becomes a set.
     */
    public Expr<?> unfolded() {
        Domain domain = Domain.where(condition, operand.variables());
        BundledSymbol symbol = BundledSymbol.of(operator);
        if (symbol == null || !operand.binds()) {
            return overDomain(domain);
        }
        return switch (symbol) {
            case ARITH1_SUM -> new SumOrProduct(SumOrProduct.Kind.SUM, operand, domain).toExpr();
            case ARITH1_PRODUCT -> new SumOrProduct(SumOrProduct.Kind.PRODUCT, operand, domain).toExpr();
            case CALCULUS1_INT, CALCULUS1_DEFINT -> new DefiniteIntegral(operand, domain).toExpr();
            case LIMIT1_LIMIT -> limit().orElseGet(() -> overDomain(domain));
            case QUANT1_FORALL -> quantified(Quantifier.FORALL);
            case QUANT1_EXISTS -> quantified(Quantifier.EXISTS);
            case FNS1_LAMBDA -> new RestrictedFunction(operand, domain).toExpr();
            case SET1_SET, MULTISET1_MULTISET -> values(domain);
            case LIST1_LIST -> new Comprehension(CollectionKind.LIST, operand, domain).toExpr();
            case MINMAX1_MIN -> new Extremum(Extremum.Kind.MINIMUM, values(domain)).toExpr();
            case MINMAX1_MAX -> new Extremum(Extremum.Kind.MAXIMUM, values(domain)).toExpr();
            case MULTISET1_CARTESIAN_PRODUCT -> lifted(Set1.CARTESIAN_PRODUCT, domain);
            default -> lifted(operator, domain);
        };
    }

    /** Applies an n-ary operator, such as union, to the operand's values. Any other is left to {@link #overDomain}. */
    private Expr<?> lifted(Expr<?> symbol, Domain domain) {
        LiftedOperator.Kind kind =
                NaryOperators.isRelation(symbol) ? LiftedOperator.Kind.RELATION : LiftedOperator.Kind.OPERATION;
        return NaryOperators.includes(symbol)
                ? new LiftedOperator(kind, symbol.asFunction(), operand, domain).toExpr()
                : overDomain(domain);
    }

    /** Builds a limit, if the condition is x → a for the one bound variable x. */
    private Optional<Expr<?>> limit() {
        return Approach.match(condition)
                .flatMap(approach -> TendsTo.subjectAs(approach.subject(), operand.variables())
                        .map(variable -> LimitAt.of(variable, operand.expression(), approach)
                                .toExpr()));
    }

    private Expr<?> quantified(Quantifier quantifier) {
        return new Quantification(
                        quantifier,
                        operand.variables(),
                        Optional.of(condition),
                        operand.expression().asTruth())
                .toExpr();
    }

    /** Builds the set of the operand's values over the domain. */
    private Expr<? extends Sort.Set> values(Domain domain) {
        return new Comprehension(CollectionKind.SET, operand, domain)
                .toShortestExpr()
                .asSet();
    }

    /**
     * The fallback for any other operator: {@code operator(domain, lambda[x -> E])}, in the shape of a sum. With no
     * bound variable, the operator is restricted to the domain and applied to E.
     */
    private Expr<?> overDomain(Domain domain) {
        Expr<? extends Sort.Set> set = domain.toSet(operand.variables());
        return operand.binds()
                ? Exprs.apply(operator, set, operand.toFunction())
                : Exprs.apply(Fns1.restriction(operator.asFunction(), set), operand.expression());
    }
}
