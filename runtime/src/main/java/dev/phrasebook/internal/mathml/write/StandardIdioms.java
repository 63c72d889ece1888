package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.fns1.LeftCompose;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg1.MatrixSelector;
import dev.phrasebook.cd.linalg1.VectorSelector;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.Arguments.Setting;
import dev.phrasebook.internal.mathml.rules.Closures;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Approach;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.CollectionKind;
import dev.phrasebook.math.Comprehension;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.IndexedDerivative;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.RestrictedFunction;
import dev.phrasebook.math.Selection;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.math.internal.BoundVariables;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Proposes the MathML that a person would write, by running the rules in appendix F of MathML 4 backwards. A proposed
 * operation need not be right, because {@link ReadBack} checks it before it is used.
 */
final class StandardIdioms {
    private StandardIdioms() {}

    static Idiom propose(Expr<?> node) {
        BundledSymbol symbol = LeadingSymbol.bundled(node);
        if (symbol == null) {
            return node instanceof Application<?> application && application.head() instanceof Application<?>
                    ? ofAppliedFunction(application)
                    : Idiom.NONE;
        }
        Operator operator = ElementTable.operatorFor(symbol);
        return operator == null
                ? ofWhole(symbol, symbol.adopt(node))
                : ofOperator(operator, symbol, symbol.adopt(node));
    }

    /** Proposes an idiom for an object whose symbol belongs to an operator element. */
    private static Idiom ofOperator(Operator operator, BundledSymbol symbol, Expr<?> node) {
        return switch (operator.family()) {
            case PLAIN, RELATION, MINUS, STATISTIC, LIST, CONSTRUCTOR ->
                operator.is(symbol) ? Idiom.NONE : Idiom.checked(operator, operands(node));
            case SET ->
                operator.is(symbol)
                        ? Idiom.NONE
                        : Idiom.checked(operator, operands(node).markMultiset());
            // With a <bvar> these elements mean a value, not a function, so ofAppliedFunction handles them.
            case DIFF, PARTIALDIFF -> Idiom.NONE;
            case ROOT -> Idiom.checked(operator, root((Root) node));
            case LOG -> Idiom.checked(operator, logarithm((Log) node));
            case COMPOSE -> Idiom.checked(operator, composition(node));
            case SELECTOR -> Idiom.checked(operator, selection(node));
            case MOMENT -> Idiom.checked(operator, moment(operands(node).operands()));
            case FIELD ->
                Idiom.checked(
                        operator,
                        Arguments.of(
                                BoundExpression.of(operands(node).operands().get(0))));
            case LAMBDA ->
                Idiom.checked(
                        operator,
                        Arguments.of(new BoundExpression(((Lambda) node).variables(), ((Lambda) node).body())));
            case EXTREMUM -> Idiom.of(Extremum.match(node), extremum -> extremum(operator, extremum));
            case INT ->
                Idiom.of(
                        DefiniteIntegral.match(node),
                        integral -> Idiom.checked(
                                operator,
                                Qualifiers.over(integral.integrand(), integral.domain(), Bounds.Kind.ORIENTED)));
            case SUM ->
                Idiom.of(
                        SumOrProduct.match(node),
                        sum -> Idiom.checked(
                                operator, Qualifiers.over(sum.term(), sum.domain(), Bounds.Kind.INTEGERS)));
            case LIMIT -> Idiom.of(LimitAt.match(node), limit -> limit(operator, limit));
            case QUANTIFIER ->
                Idiom.of(Quantification.match(node), claim -> Idiom.checked(operator, Qualifiers.of(claim)));
        };
    }

    /**
     * Proposes an idiom for an object whose symbol has no operator element, such as {@code <interval>} for
     * {@code interval_cc}.
     */
    private static Idiom ofWhole(BundledSymbol symbol, Expr<?> node) {
        return switch (symbol) {
            case INTERVAL1_INTERVAL_CC, INTERVAL1_INTERVAL_OO, INTERVAL1_INTERVAL_OC, INTERVAL1_INTERVAL_CO ->
                Idiom.of(Bounds.match(node), StandardIdioms::interval);
            case PIECE1_PIECEWISE -> Idiom.of(Cases.match(node), Idiom.ByCases::new);
            case SET1_MAP, LIST1_MAP -> Idiom.of(Comprehension.match(node), StandardIdioms::comprehension);
            case SET1_SUCHTHAT ->
                Idiom.of(
                        Selection.match(node),
                        members -> Idiom.checked(BundledSymbol.SET1_SET, Qualifiers.of(members)));
            case FNS1_RESTRICTION -> Idiom.of(RestrictedFunction.match(node), StandardIdioms::restriction);
            case FNS2_APPLY_TO_LIST, FNS2_PREDICATE_ON_LIST ->
                Chain.match(node)
                        .map(StandardIdioms::chain)
                        .orElseGet(() -> Idiom.of(LiftedOperator.match(node), StandardIdioms::lifted));
            default -> Idiom.of(Quantity.match(node), NumberIdioms::propose);
        };
    }

    /**
     * Proposes an idiom for a derivative or an antiderivative that is applied to its own variables, or for a restricted
     * function that is applied to any arguments.
     */
    private static Idiom ofAppliedFunction(Application<?> node) {
        if (node.head() instanceof Restriction restricted) {
            return new Idiom.Qualified(
                    restricted.function(),
                    operands(node).addRange(new Arguments.DomainSet(restricted.domain())),
                    false);
        }
        return Derivative.match(node)
                .filter(derivative -> !(derivative instanceof IndexedDerivative))
                .map(derivative -> Idiom.checked(operatorOf(derivative), Qualifiers.of(derivative)))
                .or(() -> Antiderivative.match(node)
                        .map(integral ->
                                Idiom.checked(BundledSymbol.CALCULUS1_INT, Arguments.of(integral.integrand()))))
                .orElse(Idiom.NONE);
    }

    static BundledSymbol operatorOf(Derivative derivative) {
        return derivative instanceof OrdinaryDerivative
                ? BundledSymbol.CALCULUS1_DIFF
                : BundledSymbol.CALCULUS1_PARTIALDIFF;
    }

    private static Arguments root(Root node) {
        return Qualifiers.setUnlessAssumed(Arguments.of(List.of(node.radicand())), Setting.DEGREE, node.degree(), 2);
    }

    private static Arguments logarithm(Log node) {
        return Qualifiers.setUnlessAssumed(Arguments.of(List.of(node.operand())), Setting.LOGBASE, node.base(), 10);
    }

    /**
     * Splits the arguments of either {@code moment} symbol: the degree, the center, and then the data or distribution.
     */
    private static Arguments moment(List<? extends Expr<?>> operands) {
        Arguments arguments = Arguments.of(operands.subList(2, operands.size()));
        Qualifiers.setUnlessAssumed(arguments, Setting.DEGREE, operands.get(0).asArithmetic(), 1);
        return Qualifiers.setUnlessAssumed(
                arguments, Setting.MOMENTABOUT, operands.get(1).asArithmetic(), 0);
    }

    private static Arguments composition(Expr<?> node) {
        Deque<Expr<?>> functions = new ArrayDeque<>();
        Expr<?> outer = node;
        while (outer instanceof LeftCompose composed) {
            functions.push(composed.inner());
            outer = composed.outer();
        }
        functions.push(outer);
        return Arguments.of(List.copyOf(functions));
    }

    private static Arguments selection(Expr<?> node) {
        if (node instanceof MatrixSelector entry) {
            return Arguments.of(List.of(entry.matrix(), entry.row(), entry.column()));
        }
        return node instanceof VectorSelector entry
                ? Arguments.of(List.of(entry.vector(), entry.index()))
                : operands(node);
    }

    /**
     * Proposes {@code <min/>} or {@code <max/>} with listed operands, or with the qualifiers of a set comprehension.
     */
    private static Idiom extremum(Operator operator, Extremum extremum) {
        Optional<Arguments> arguments = extremum.candidates()
                .map(Arguments::of)
                .or(() -> Comprehension.match(extremum.set())
                        .filter(values -> values.kind() == CollectionKind.SET)
                        .map(Qualifiers::of))
                .or(() -> Selection.match(extremum.set())
                        .filter(members -> members.kind() == CollectionKind.SET
                                && members.variables().size() == 1)
                        .map(Qualifiers::of));
        return Idiom.of(arguments, found -> Idiom.checked(operator, found));
    }

    /**
     * Proposes a limit. With no side it uses {@code <lowlimit>}. With a side it uses a {@code <tendsto>} condition,
     * which needs a bound variable. The limit point is then in that variable's scope, so it must not use the variable's
     * name.
     */
    private static Idiom limit(Operator operator, LimitAt limit) {
        Arguments arguments = Arguments.of(limit.term());
        if (limit.side().isEmpty()) {
            return Idiom.checked(operator, arguments.addLimit(limit.point(), null));
        }
        if (!arguments.binds() || BoundVariables.mentions(limit.point(), arguments.variables())) {
            return Idiom.NONE;
        }
        Variable<?> subject = Variables.any(arguments.variables().get(0).name());
        return Idiom.checked(
                operator, arguments.addCondition(new Approach(subject, limit.point(), limit.side()).toExpr()));
    }

    private static Idiom interval(Bounds bounds) {
        return Idiom.of(
                Closures.nameOf(bounds.kind()),
                closure -> new Idiom.IntervalElement(bounds.kind() == Bounds.Kind.CLOSED ? "" : closure, bounds));
    }

    private static Idiom comprehension(Comprehension values) {
        return Idiom.checked(
                values.kind() == CollectionKind.SET ? BundledSymbol.SET1_SET : BundledSymbol.LIST1_LIST,
                Qualifiers.of(values));
    }

    private static Idiom restriction(RestrictedFunction restricted) {
        return Idiom.checked(
                BundledSymbol.FNS1_LAMBDA,
                Qualifiers.over(restricted.function(), restricted.domain(), Bounds.Kind.UNSPECIFIED));
    }

    private static Idiom chain(Chain chain) {
        Operator relation = ElementTable.operatorFor(chain.relation());
        return relation == null ? Idiom.NONE : Idiom.checked(relation, Arguments.of(chain.members()));
    }

    /**
     * Proposes an n-ary operator with a {@code <bvar>} and a domain. For {@code <set>}, this is a multiset
     * comprehension.
     */
    private static Idiom lifted(LiftedOperator lifted) {
        Operator operator = ElementTable.operatorFor(lifted.operator());
        if (operator == null) {
            return Idiom.NONE;
        }
        return Idiom.checked(
                operator,
                operator.family() == Family.SET
                        ? Qualifiers.over(lifted.operand(), lifted.domain(), Bounds.Kind.UNSPECIFIED)
                                .markMultiset()
                        : Qualifiers.over(lifted.operand(), lifted.domain(), Bounds.Kind.INTEGERS));
    }

    private static Arguments operands(Expr<?> node) {
        return Arguments.of(node instanceof Application<?> application ? application.arguments() : List.of());
    }
}
