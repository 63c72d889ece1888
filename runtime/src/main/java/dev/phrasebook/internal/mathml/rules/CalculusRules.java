package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.internal.mathml.rules.Arguments.Setting;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Approach;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Differential;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.IndexedDerivative;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.PartialDerivative;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.math.internal.TendsTo;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts derivatives, integrals, sums, products and limits. Names in quotes are rules in appendix F of MathML 4. */
record CalculusRules(MathmlDialect dialect, DomainRules domains) {
    /** The largest degree that is written by repeating an index. A larger degree is kept as a number. */
    private static final int LONGEST_INDEX_RUN = 100;

    /**
     * Converts {@code <diff/>} or {@code <partialdiff/>}. With a domain and no degree, the operator is treated like any
     * other head: see "Rewrite: restriction".
     */
    Expr<?> derivative(Operator operator, Arguments arguments) {
        boolean hasDegree = !arguments.settings().isEmpty() || arguments.hasBvarDegree();
        if (arguments.isRestricted()) {
            if (hasDegree) {
                throw new Fault("a derivative with a <degree> takes no domain or condition");
            }
            return domains.anyHead(operator.symbol(), arguments);
        }
        if (!arguments.binds() && !hasDegree) {
            return AsGiven.application(operator.symbol(), arguments.operands());
        }
        return operator.family() == Family.DIFF ? diff(arguments) : partialdiff(arguments);
    }

    /**
     * {@code <apply><diff/><bvar>x</bvar>E</apply>} is {@code diff(lambda[x -> E])(x)}, and with a degree n it is
     * {@code nthdiff(n, lambda[x -> E])(x)}. See "Rewrite: diff" and "Rewrite: nthdiff". Many CellML models put
     * the degree after the {@code <bvar>}.
     */
    private Expr<?> diff(Arguments arguments) {
        Optional<Expr<? extends Sort.Arithmetic>> outer = arguments.setting(Setting.DEGREE);
        if (!arguments.binds()) {
            return Calculus1.nthdiff(outer.orElseThrow(), arguments.boundBody().toFunction());
        }
        if (arguments.bvars().size() > 1) {
            throw new Fault("<diff> takes one <bvar>; use <partialdiff> for several");
        }
        Differential bvar = arguments.bvars().get(0);
        if (bvar.degree().isPresent() && outer.isPresent() && !bvar.degree().equals(outer)) {
            throw new Fault("<diff> has two different degrees; remove one");
        }
        Differential differential = outer.isEmpty() ? bvar : new Differential(bvar.variable(), outer);
        return valueOrFunction(new OrdinaryDerivative(differential, arguments.body()));
    }

    /**
     * {@code <apply><partialdiff/><bvar>x<degree>m</degree></bvar><bvar>y<degree>n</degree></bvar>E</apply>} is
     * {@code partialdiffdegree(list(m, n), plus(m, n), lambda[x, y -> E])(x, y)}. See "Rewrite: partialdiffdegree".
     */
    private Expr<?> partialdiff(Arguments arguments) {
        if (!arguments.binds()) {
            throw new Fault("<partialdiff> with a <degree> needs a <bvar>");
        }
        PartialDerivative partial =
                PartialDerivative.by(arguments.bvars(), arguments.setting(Setting.DEGREE), arguments.body());
        Derivative indexed =
                dialect.has(Decision.PARTIAL_DERIVATIVES_LIST_INDICES) ? byIndices(partial, arguments.bvars()) : null;
        return valueOrFunction(indexed == null ? partial : indexed);
    }

    /**
     * Returns the form that lists indices: degree 2 in x and 1 in y is
     * {@code partialdiff(list(1, 1, 2), lambda[x, y -> E])}. Returns null unless the degrees are small positive
     * integers that add up to any stated total. Indices start at 1, as in example 1.7 of So and Watt.
     */
    private static @Nullable Derivative byIndices(PartialDerivative partial, List<Differential> steps) {
        List<String> names =
                partial.operand().variables().stream().map(Bindable::name).toList();
        List<Integer> places = new ArrayList<>();
        for (Differential step : steps) {
            if (!(step.degreeOrOne() instanceof IntegerValue degree)
                    || degree.value().signum() <= 0
                    || degree.value().compareTo(BigInteger.valueOf(LONGEST_INDEX_RUN)) > 0) {
                return null;
            }
            places.addAll(Collections.nCopies(
                    degree.value().intValue(), names.indexOf(step.variable().name()) + 1));
        }
        Derivative indexed = new IndexedDerivative(places, partial.operand());
        return partial.statedTotal().isEmpty() || partial.statedTotal().get().equals(indexed.totalDegree())
                ? indexed
                : null;
    }

    private Expr<?> valueOrFunction(Derivative derivative) {
        return givesFunction(derivative.operand().variables()) ? derivative.toFunction() : derivative.toExpr();
    }

    /**
     * Returns whether a derivative or an integral is read as a function rather than as its value. It is a value where
     * one of its variables is bound outside it: as a function, the inner derivative in d/dt (d/dt E) would not depend
     * on the outer t.
     */
    private boolean givesFunction(List<Bindable> variables) {
        return dialect.has(Decision.CALCULUS_GIVES_FUNCTIONS)
                && variables.stream()
                        .noneMatch(variable -> domains.surroundings().binds(variable.name()));
    }

    /**
     * {@code <apply><int/><bvar>x</bvar>E</apply>} is {@code int(lambda[x -> E])(x)}, and over a domain D it is
     * {@code defint(D, lambda[x -> E])}. See "Rewrite: int", "Rewrite: defint" and "Rewrite: defint limits".
     */
    Expr<?> integral(Arguments arguments) {
        boolean unoriented = dialect.has(Decision.INTEGRAL_LIMITS_ARE_UNORIENTED);
        Optional<Domain> domain =
                domains.narrowed(arguments, unoriented ? Bounds.Kind.UNSPECIFIED : Bounds.Kind.ORIENTED);
        boolean function = givesFunction(arguments.variables());
        if (arguments.operands().size() != 1) {
            Expr<?> misfit =
                    DomainRules.domainFirst(domain.isEmpty() ? Calculus1.INT : Calculus1.DEFINT, domain, arguments);
            return domain.isPresent() || function ? misfit : OwnVariables.apply(misfit, arguments.variables());
        }
        if (domain.isPresent()) {
            return new DefiniteIntegral(arguments.boundBody(), domain.get()).toExpr();
        }
        Antiderivative integral = new Antiderivative(arguments.boundBody());
        return function ? integral.toFunction() : integral.toExpr();
    }

    /**
     * {@code <apply><sum/><bvar>k</bvar><lowlimit>a</lowlimit><uplimit>b</uplimit>E</apply>} is
     * {@code sum(integer_interval(a, b), lambda[k -> E])}. See "Sums and Products".
     */
    Expr<?> sumOrProduct(Operator operator, Arguments arguments) {
        Optional<Domain> domain = domains.narrowed(arguments, Bounds.Kind.INTEGERS);
        if (domain.isEmpty() || arguments.operands().size() != 1) {
            return DomainRules.domainFirst(operator.symbol(), domain, arguments);
        }
        SumOrProduct.Kind kind =
                operator.is(BundledSymbol.ARITH1_SUM) ? SumOrProduct.Kind.SUM : SumOrProduct.Kind.PRODUCT;
        return new SumOrProduct(kind, arguments.boundBody(), domain.get()).toExpr();
    }

    /**
     * {@code <apply><limit/><bvar>x</bvar><condition>x → a</condition>E</apply>} is
     * {@code limit(a, null, lambda[x -> E])}, as is the form with {@code <lowlimit>a</lowlimit>}. Returns null for any
     * other qualifiers. See "Rewrite: limits condition", and for the second form the row for limit in the table of
     * Carlisle et al.
     */
    @Nullable
    Expr<?> limit(Arguments arguments) {
        if (arguments.bvars().size() > 1
                || arguments.ranges().size() + arguments.conditions().size() != 1) {
            return null;
        }
        LimitAt limit = arguments.conditions().isEmpty() ? atLowerLimit(arguments) : byCondition(arguments);
        if (limit == null) {
            return null;
        }
        boolean twoSided = limit.side().isEmpty() && dialect.has(Decision.LIMITS_ARE_TWO_SIDED);
        return (twoSided ? new LimitAt(limit.term(), limit.point(), Limit1.BOTH_SIDES) : limit).toExpr();
    }

    private static @Nullable LimitAt atLowerLimit(Arguments arguments) {
        return arguments.ranges().get(0) instanceof Arguments.LimitPair ends && ends.low() != null && ends.up() == null
                ? new LimitAt(arguments.boundBody(), ends.low(), Limit1.NULL)
                : null;
    }

    private static @Nullable LimitAt byCondition(Arguments arguments) {
        return Approach.match(arguments.conditions().get(0))
                .flatMap(approach -> TendsTo.subjectAs(approach.subject(), arguments.variables())
                        .map(variable -> LimitAt.of(variable, arguments.body(), approach)))
                .orElse(null);
    }
}
