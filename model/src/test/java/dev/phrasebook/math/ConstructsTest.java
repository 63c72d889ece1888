package dev.phrasebook.math;

import static dev.phrasebook.cd.arith1.Arith1.plus;
import static dev.phrasebook.math.Maths.intervalCc;
import static dev.phrasebook.model.Literals.integer;
import static dev.phrasebook.model.Literals.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each construct builds the object that appendix F of MathML 4 gives for it, and is found in that object again. */
class ConstructsTest {
    private static final Variable<Sort.Unknown> X = Variables.any("x");
    private static final Variable<Sort.Unknown> Y = Variables.any("y");
    private static final Variable<Sort.Unknown> E = Variables.any("E");
    private static final Variable<Sort.Unknown> P = Variables.any("P");
    private static final Variable<Sort.Unknown> S = Variables.any("S");
    private static final BoundExpression IN_X = new BoundExpression(List.of(X), E);
    private static final Domain WHERE_P = new Domain(S, Optional.of(P));
    private static final String LAMBDA = "fns1.lambda[$x -> $E]";
    private static final String SUCHTHAT = "set1.suchthat($S, fns1.lambda[$x -> $P])";

    private static Arguments row(
            Construct construct, Function<Expr<?>, Optional<? extends Construct>> match, String object) {
        return arguments(object, construct, match);
    }

    private static Differential by(Bindable variable, int degree) {
        return new Differential(variable, Optional.of(integer(degree))).shortened();
    }

    static Stream<Arguments> constructs() {
        return Stream.of(
                row(new Bounds(Bounds.Kind.OPEN_CLOSED, X, Y), Bounds::match, "interval1.interval_oc($x, $y)"),
                row(new Selection(CollectionKind.SET, List.of(X), S, P), Selection::match, SUCHTHAT),
                row(
                        new Comprehension(CollectionKind.SET, IN_X, WHERE_P),
                        Comprehension::match,
                        "set1.map(" + LAMBDA + ", " + SUCHTHAT + ")"),
                row(
                        new RestrictedFunction(IN_X, new Domain(S)),
                        RestrictedFunction::match,
                        "fns1.restriction(" + LAMBDA + ", $S)"),
                row(
                        new SumOrProduct(SumOrProduct.Kind.PRODUCT, IN_X, WHERE_P),
                        SumOrProduct::match,
                        "arith1.product(" + SUCHTHAT + ", " + LAMBDA + ")"),
                row(
                        new LiftedOperator(LiftedOperator.Kind.OPERATION, Set1.UNION, IN_X, new Domain(S)),
                        LiftedOperator::match,
                        "fns2.apply_to_list(set1.union, list1.map(" + LAMBDA + ", $S))"),
                row(
                        new Chain(Relation1.LT, List.of(X, Y, E)),
                        Chain::match,
                        "fns2.predicate_on_list(relation1.lt, list1.list($x, $y, $E))"),
                row(
                        Extremum.among(Extremum.Kind.MAXIMUM, List.of(X, Y)),
                        Extremum::match,
                        "minmax1.max(set1.set($x, $y))"),
                row(
                        new Quantification(Quantifier.FORALL, List.of(X), Optional.of(P), E),
                        Quantification::match,
                        "quant1.forall[$x -> logic1.implies($P, $E)]"),
                row(
                        new Quantification(Quantifier.EXISTS, List.of(X), Optional.of(P), E),
                        Quantification::match,
                        "quant1.exists[$x -> logic1.and($P, $E)]"),
                row(
                        new RestrictedQuantification(Quantifier.EXISTS, List.of(X), S, E),
                        RestrictedQuantification::match,
                        "quant2.existsrestricted($S)[$x -> $E]"),
                row(new OrdinaryDerivative(by(X, 1), E), Derivative::match, "calculus1.diff(" + LAMBDA + ")($x)"),
                row(new OrdinaryDerivative(by(X, 2), E), Derivative::match, "calculus1.nthdiff(2, " + LAMBDA + ")($x)"),
                row(
                        new PartialDerivative(List.of(by(X, 2), by(Y, 1)), Optional.empty(), E),
                        Derivative::match,
                        "calculus1.partialdiffdegree(list1.list(2, 1), arith1.plus(2, 1), fns1.lambda[$x, $y -> $E])($x, $y)"),
                row(
                        new IndexedDerivative(List.of(2, 2), new BoundExpression(List.of(X, Y), E)),
                        Derivative::match,
                        "calculus1.partialdiff(list1.list(2, 2), fns1.lambda[$x, $y -> $E])($x, $y)"),
                row(new Antiderivative(IN_X), Antiderivative::match, "calculus1.int(" + LAMBDA + ")($x)"),
                row(
                        new DefiniteIntegral(IN_X, new Domain(S)),
                        DefiniteIntegral::match,
                        "calculus1.defint($S, " + LAMBDA + ")"),
                row(
                        new LimitAt(IN_X, Y, Limit1.ABOVE),
                        LimitAt::match,
                        "limit1.limit($y, limit1.above, " + LAMBDA + ")"),
                row(
                        new Approach(X, Y, "above"),
                        Approach::match,
                        "$tendsto{mathmlkeys.alternate-representation -> `MathML-Content:<tendsto type=\"above\"></tendsto>`}($x, $y)"),
                row(
                        new ConditionalBinding(Arith1.SUM, IN_X, P),
                        ConditionalBinding::match,
                        "<urn:phrasebook:cd>binders.conditional(arith1.sum)[$x -> <urn:phrasebook:cd>binders.bodies($E, $P)]"),
                row(
                        new Cases(List.of(
                                new Branch(X, Optional.of(P), List.of()), new Branch(Y, Optional.empty(), List.of()))),
                        Cases::match,
                        "piece1.piecewise(piece1.piece($x, $P), piece1.otherwise($y))"),
                row(new Branch(X, Optional.of(P), List.of()), Branch::match, "piece1.piece($x, $P)"),
                row(new FunctionCall(E, List.of(X, Y)), FunctionCall::match, "$E($x, $y)"),
                row(
                        new Quantity(
                                Nums1.rational(integer(1), integer(2)), Optional.of(new Units("mV", "urn:u", "u"))),
                        Quantity::match,
                        "nums1.rational(1, 2){u:units=\"mV\"}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("constructs")
    void buildsItsObjectAndIsFoundInIt(
            String object, Construct construct, Function<Expr<?>, Optional<Construct>> match) {
        assertThat(construct.toExpr()).hasToString(object);
        assertThat(match.apply(construct.toExpr())).contains(construct);
        assertThat(match.apply(plus(X, Y))).isEmpty();
    }

    @Test
    void aDerivativeAtAnotherPointIsNotOneAtItsVariables() {
        Expr<?> function = Calculus1.diff(Fns1.lambda(X, E));
        assertThat(Derivative.match(Exprs.apply(function, Y))).isEmpty();
        assertThat(Derivative.match(function)).isEmpty();
        assertThat(Derivative.matchFunction(function)).contains(new OrdinaryDerivative(by(X, 1), E));
    }

    @Test
    void runsOfPlacesAreDegrees() {
        BoundExpression operand = new BoundExpression(List.of(X, Y), E);
        assertThat(new IndexedDerivative(List.of(2, 2, 1), operand).differentials())
                .containsExactly(by(Y, 2), by(X, 1));
        assertThat(Derivative.matchFunction(Calculus1.partialdiff(List1.list(integer(3)), operand.toFunction())))
                .isEmpty();
        assertThatThrownBy(() -> new IndexedDerivative(List.of(3), operand)).hasMessageContaining("place 3");
    }

    @Test
    void aConditionOnOtherVariablesStaysInTheSet() {
        Expr<? extends Sort.Set> set = WHERE_P.toSet(List.of(Y));
        assertThat(Domain.of(set, List.of(X))).isEqualTo(new Domain(set));
    }

    @Test
    void aBareConditionRangesOverWhatTheTypesImply() {
        Bindable whole = X.with(Mathmltypes.TYPE, Mathmltypes.INTEGER_TYPE);
        Bindable real = Y.with(Mathmltypes.TYPE, Mathmltypes.REAL_TYPE);
        assertThat(Domain.where(P, List.of(whole, real)).set())
                .isEqualTo(Set1.cartesianProduct(Setname1.Z, Setname1.R));
        assertThat(Domain.where(P, List.of(whole, Y)).isUnspecified()).isTrue();
    }

    @Test
    void aChainUnfoldsLinkByLink() {
        assertThat(new Chain(Relation1.LT, List.of(X, Y, E)).unfolded())
                .isEqualTo(Logic1.and(Relation1.lt(X, Y), Relation1.lt(Y, E)));
    }

    @Test
    void onlyLiteralsMakeANumber() {
        assertThat(NumberForm.of(Nums1.basedInteger(integer(16), string("7F")))).contains(NumberForm.BASED_INTEGER);
        assertThat(NumberForm.of(Complex1.complexPolar(Literals.decimal(BigDecimal.TEN), integer(0))))
                .contains(NumberForm.POLAR);
        assertThat(NumberForm.of(Nums1.rational(integer(1), X))).isEmpty();
        assertThatThrownBy(() -> new Quantity(X, Optional.empty())).hasMessageContaining("$x is not a number");
    }

    @Test
    void aDomainHasBoundsOnlyOfTheKindsAskedFor() {
        Domain closed = new Domain(intervalCc(X, Y));

        assertThat(closed.bounds(Set.of(Bounds.Kind.OPEN, Bounds.Kind.CLOSED)))
                .contains(new Bounds(Bounds.Kind.CLOSED, X, Y));
        assertThat(closed.bounds(Set.of(Bounds.Kind.OPEN))).isEmpty();
        assertThat(WHERE_P.bounds(Set.of(Bounds.Kind.CLOSED))).isEmpty();
        assertThat(WHERE_P.isUnspecified()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Bounds.Kind.class)
    void eachKindOfIntervalIsFoundAgain(Bounds.Kind kind) {
        Bounds bounds = new Bounds(kind, X, Y);

        assertThat(Bounds.match(bounds.toExpr())).contains(bounds);
    }

    @Test
    void theMinimumOfAnUnlistedSetHasNoCandidates() {
        Extremum least = Extremum.match(Minmax1.min(S)).orElseThrow();

        assertThat(least).isEqualTo(new Extremum(Extremum.Kind.MINIMUM, S));
        assertThat(least.candidates()).isEmpty();
    }
}
