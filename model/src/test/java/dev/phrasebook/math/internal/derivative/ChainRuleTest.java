package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.floor;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.times;
import static dev.phrasebook.math.Maths.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChainRuleTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    private final Expr<?> step = Tidy.either(Tidy.ONE, gt(x, 0), Tidy.ZERO);

    private TidyProduct overY(Expr<?> derivative) {
        return Tidy.product(derivative).over(y);
    }

    @Test
    void theSlopeMovesIntoTheOnlyCaseThatIsNotZero() {
        assertThat(ChainRule.of(step, this::overY)).isEqualTo(Tidy.either(divide(1, y), gt(x, 0), Tidy.ZERO));
    }

    @Test
    void onlyASteepSlopeIsGuardedAndOnlyIfTheDerivativeHasAFlatCase() {
        var twoSteps =
                plus(step.asArithmetic(), Tidy.either(x, gt(x, 1), Tidy.ZERO).asArithmetic());
        assertThat(ChainRule.ofSteep(twoSteps, this::overY, index -> false))
                .isEqualTo(Tidy.either(Tidy.ZERO, eq(twoSteps, 0), divide(twoSteps, y)));
        assertThat(ChainRule.of(twoSteps, this::overY)).isEqualTo(divide(twoSteps, y));
        var neverFlat = plus(step.asArithmetic(), x);
        assertThat(ChainRule.ofSteep(neverFlat, this::overY, index -> false)).isEqualTo(divide(neverFlat, y));
    }

    @Test
    void casesThatGiveWhatOtherwiseGivesAreLeftOutOnlyAtTheEnd() {
        assertThat(Tidy.cases(List.of(
                        Tidy.branch(x, gt(x, 2)),
                        Tidy.branch(y, gt(x, 1)),
                        Tidy.branch(x, gt(x, 0)),
                        Tidy.otherwise(x))))
                .isEqualTo(when(gt(x, 2), x).when(gt(x, 1), y).otherwise(x));
        assertThat(Tidy.either(y, gt(x, 0), y)).isEqualTo(y);
    }

    static Stream<Arguments> innerDerivatives() {
        var x = numeric("x");
        var k = numeric("k");
        return Stream.of(
                arguments(k, true),
                arguments(x, false),
                arguments(integer(2), false),
                arguments(sin(x), false),
                arguments(gt(x, 0), true),
                arguments(times(x, floor(x)), true),
                arguments(times(2, x), false),
                arguments(minus(floor(x), k), true),
                arguments(minus(floor(x), x), false),
                arguments(divide(floor(x), x), true),
                arguments(divide(x, floor(x)), false),
                arguments(sum(floor(x), k, 1, 3), true),
                arguments(sum(x, k, 1, 3), false),
                arguments(Arith1.sum(Z, function("f")), false),
                arguments(when(gt(x, 1), x).when(gt(x, 0), 1).otherwise(0), true),
                arguments(when(gt(x, 0), x).otherwise(1), false));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("innerDerivatives")
    void aSteepSlopeIsGuardedIfTheInnerDerivativeCanBeSwitchedOff(Expr<?> inner, boolean isGuarded) {
        Expr<?> product = overY(inner).toExpr();

        assertThat(ChainRule.ofSteep(inner, this::overY, numeric("k")::equals))
                .isEqualTo(isGuarded ? when(eq(inner, 0), 0).otherwise(product.asArithmetic()) : product);
    }

    @Test
    void theSlopeIsNotCopiedIntoSeveralCases() {
        var twoValues = when(gt(x, 1), x).when(gt(x, 0), 1).otherwise(0);

        assertThat(ChainRule.of(twoValues, this::overY)).isEqualTo(divide(twoValues, y));
    }

    @Test
    void theSignOfAWhollyNegativeInnerDerivativeCancelsThatOfTheSlope() {
        ChainRule.Slope negative = du -> Tidy.product(du).times(sin(y)).negated();

        assertThat(ChainRule.of(minus(-1, x), negative)).isEqualTo(times(plus(1, x), sin(y)));
        assertThat(ChainRule.of(minus(1, x), negative)).isEqualTo(times(minus(minus(1, x)), sin(y)));
    }

    @Test
    void aSwitchFarDownIsNotLookedFor() {
        List<UnaryOperator<Expr<? extends Sort.Arithmetic>>> levels = List.of(
                inner -> minus(inner),
                inner -> times(inner, x),
                inner -> divide(inner, x),
                inner -> sum(inner, y, 1, 3),
                inner -> when(gt(x, 0), inner).otherwise(x));

        assertThat(levels).allSatisfy(level -> {
            List<Expr<? extends Sort.Arithmetic>> nested = Stream.<Expr<? extends Sort.Arithmetic>>iterate(
                            floor(x), level)
                    .limit(13)
                    .toList();

            assertThat(ChainRule.ofSteep(nested.get(11), this::overY, index -> false)
                            .descendants())
                    .contains(eq(nested.get(11), 0));
            assertThat(ChainRule.ofSteep(nested.get(12), this::overY, index -> false))
                    .isEqualTo(overY(nested.get(12)).toExpr());
        });
    }
}
