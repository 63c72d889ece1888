package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.R;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.and;
import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.implies;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.binders.Binders;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected trees are those that appendix F of MathML 4 gives for each operator with a condition. */
class ConditionalBindingTest {
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> Y = any("y");
    private static final Variable<Sort.Unknown> BODY = any("E");
    private static final Variable<Sort.Unknown> P = any("P");
    private static final BoundExpression IN_X = new BoundExpression(List.of(X), BODY);
    private static final Expr<Sort.Set> UNNAMED = ImpliedSets.unspecifiedSet("R");
    private static final Expr<?> FUNCTION = lambda(X, BODY);
    private static final Expr<?> WHERE_P = Set1.suchthat(UNNAMED, lambda(X, P));
    private static final Expr<?> VALUE_SET = Exprs.apply(Set1.MAP, FUNCTION, WHERE_P);
    private static final Expr<?> VALUE_LIST = Exprs.apply(List1.MAP, FUNCTION, WHERE_P);

    private static Expr<?> annotated(Expr<?> expr) {
        return expr.with(Mathmlattr.CLASS, string("c"));
    }

    static Stream<Arguments> operators() {
        Expr<?> unknown = Exprs.symbol("test", "unknown");
        return Stream.of(
                arguments(Arith1.SUM, Exprs.apply(Arith1.SUM, WHERE_P, FUNCTION)),
                arguments(Arith1.PRODUCT, Exprs.apply(Arith1.PRODUCT, WHERE_P, FUNCTION)),
                arguments(Calculus1.INT, Exprs.apply(Calculus1.DEFINT, WHERE_P, FUNCTION)),
                arguments(Calculus1.DEFINT, Exprs.apply(Calculus1.DEFINT, WHERE_P, FUNCTION)),
                arguments(Quant1.FORALL, Quant1.forall(X, implies(P, BODY))),
                arguments(Quant1.EXISTS, Quant1.exists(X, and(P, BODY))),
                arguments(Fns1.LAMBDA, Exprs.apply(Fns1.RESTRICTION, FUNCTION, WHERE_P)),
                arguments(Set1.SET, VALUE_SET),
                arguments(Multiset1.MULTISET, VALUE_SET),
                arguments(List1.LIST, VALUE_LIST),
                arguments(Minmax1.MIN, Exprs.apply(Minmax1.MIN, VALUE_SET)),
                arguments(Minmax1.MAX, Exprs.apply(Minmax1.MAX, VALUE_SET)),
                arguments(Set1.UNION, Fns2.applyToList(Set1.UNION, VALUE_LIST)),
                arguments(Multiset1.CARTESIAN_PRODUCT, Fns2.applyToList(Set1.CARTESIAN_PRODUCT, VALUE_LIST)),
                arguments(Relation1.LT, Fns2.predicateOnList(Relation1.LT, VALUE_LIST)),
                arguments(Transc1.SIN, Exprs.apply(Transc1.SIN, WHERE_P, FUNCTION)),
                arguments(unknown, Exprs.apply(unknown, WHERE_P, FUNCTION)),
                arguments(Y, Exprs.apply(Y, WHERE_P, FUNCTION)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("operators")
    void eachOperatorUnfoldsToItsUsualConstruct(Expr<?> operator, Expr<?> expected) {
        assertThat(new ConditionalBinding(operator, IN_X, P).unfolded()).isEqualTo(expected);
    }

    @Test
    void theVariableAloneNeedsNoMapInASetButDoesInAList() {
        BoundExpression identity = new BoundExpression(List.of(X), X);

        assertThat(new ConditionalBinding(Set1.SET, identity, P).unfolded()).isEqualTo(WHERE_P);
        assertThat(new ConditionalBinding(Minmax1.MAX, identity, P).unfolded())
                .isEqualTo(Exprs.apply(Minmax1.MAX, WHERE_P));
        assertThat(new ConditionalBinding(List1.LIST, identity, P).unfolded())
                .isEqualTo(Exprs.apply(List1.MAP, lambda(X, X), WHERE_P));
    }

    @Test
    void theTypesOfTheVariablesGiveTheSet() {
        List<Bindable> typed = List.of(
                X.with(Mathmltypes.TYPE, Mathmltypes.INTEGER_TYPE), Y.with(Mathmltypes.TYPE, Mathmltypes.REAL_TYPE));

        assertThat(new ConditionalBinding(Arith1.SUM, new BoundExpression(typed, BODY), P).unfolded())
                .isEqualTo(
                        Arith1.sum(Set1.suchthat(Set1.cartesianProduct(Z, R), lambda(typed, P)), lambda(typed, BODY)));
    }

    @Test
    void withNoVariableTheOperatorIsRestrictedAndApplied() {
        assertThat(new ConditionalBinding(Arith1.PLUS, new BoundExpression(List.of(), BODY), P).unfolded())
                .isEqualTo(Exprs.apply(
                        Fns1.restriction(Arith1.PLUS, Set1.suchthat(UNNAMED, lambda(List.of(), P))), BODY));
    }

    @Test
    void aLimitTakesItsPointAndSideFromTheCondition() {
        var approach = new Approach(X, integer(0), "below").toExpr();

        assertThat(new ConditionalBinding(Limit1.LIMIT, IN_X, approach).unfolded())
                .isEqualTo(Exprs.apply(Limit1.LIMIT, integer(0), Limit1.BELOW, FUNCTION));
    }

    @Test
    void aLimitWithAnyOtherConditionKeepsItInTheDomain() {
        var ofAnother = new Approach(Y, integer(0), "").toExpr();

        assertThat(new ConditionalBinding(Limit1.LIMIT, IN_X, P).unfolded())
                .isEqualTo(Exprs.apply(Limit1.LIMIT, WHERE_P, FUNCTION));
        assertThat(new ConditionalBinding(Limit1.LIMIT, IN_X, ofAnother).unfolded())
                .isEqualTo(Exprs.apply(Limit1.LIMIT, Set1.suchthat(UNNAMED, lambda(X, ofAnother)), FUNCTION));
    }

    static Stream<Expr<?>> otherBindings() {
        Expr<?> binder = Binders.conditional(Arith1.SUM);
        return Stream.of(
                Exprs.bind(binder, List.of(X), BODY),
                Exprs.bind(binder, List.of(X), Binders.bodies(BODY)),
                Exprs.bind(binder, List.of(X), Binders.bodies(BODY, P, P)),
                Exprs.bind(Arith1.SUM, List.of(X), Binders.bodies(BODY, P)));
    }

    @ParameterizedTest
    @MethodSource("otherBindings")
    void itNeedsItsBinderAndExactlyTwoBodies(Expr<?> binding) {
        assertThat(ConditionalBinding.match(binding)).isEmpty();
        assertThat(Construct.of(binding)).isEqualTo(new Plain(binding));
    }

    @Test
    void annotationsOnTheBinderOrTheBodiesStopOnlyAnExactMatch() {
        Expr<?> binder = Binders.conditional(Arith1.SUM);
        Expr<?> bodies = Binders.bodies(BODY, P);

        assertThat(List.<Expr<?>>of(
                        Exprs.bind(annotated(binder), List.of(X), bodies),
                        Exprs.bind(binder, List.of(X), annotated(bodies))))
                .allSatisfy(binding -> {
                    assertThat(ConditionalBinding.match(binding)).isEmpty();
                    assertThat(Construct.of(binding)).isEqualTo(new ConditionalBinding(Arith1.SUM, IN_X, P));
                });
    }

    @Test
    void theVariableIsBoundInTheConditionAndTheOperandButNotInTheOperator() {
        Expr<?> formula = new ConditionalBinding(X, new BoundExpression(List.of(X), plus(X, Y)), lt(X, Y)).toExpr();
        var x1 = any("x1");

        assertThat(Rewrites.rename(formula, Map.of("x", "f", "y", "x")))
                .isEqualTo(new ConditionalBinding(any("f"), new BoundExpression(List.of(x1), plus(x1, X)), lt(x1, X))
                        .toExpr());
    }
}
