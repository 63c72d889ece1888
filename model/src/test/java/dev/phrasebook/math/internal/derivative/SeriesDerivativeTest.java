package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.floor;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.product;
import static dev.phrasebook.math.Maths.set;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.times;
import static dev.phrasebook.math.Maths.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SeriesDerivativeTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    private final Variable<Sort.Arithmetic> k = numeric("k");

    @Test
    void anEndThatVariesContributesNothing() {
        assertThat(Rewrites.differentiate(sum(times(k, x), k, 1, x), "x")).isEqualTo(sum(k, k, 1, x));
    }

    @Test
    void anIndexNamedLikeTheVariableIsRenamedAndFollowsItsMember() {
        Expr<?> derivative = Rewrites.differentiate(Arith1.sum(Set1.set(times(3, x)), lambda(x, sin(x))), "x");
        var index = numeric("x1");
        assertThat(derivative).isEqualTo(Arith1.sum(Set1.set(times(3, x)), lambda(index, times(3, cos(index)))));
    }

    @Test
    void aSetThatVariesInAnUnknownWayLeavesTheDerivative() {
        var series = Arith1.sum(call(function("s"), x).asSet(), lambda(k, times(k, y)));
        assertThat(Differentiation.isUnevaluated(Rewrites.differentiate(series, "x")))
                .isTrue();
        assertThat(Construct.of(Rewrites.differentiate(series, "y"))).isInstanceOf(SumOrProduct.class);
    }

    @Test
    void anExponentThatIsTheIndexIsGuardedUnlessTheRangeStartsAboveZero() {
        var slope = times(k, power(x, minus(k, 1)));
        var guarded = when(eq(k, 0), 0).otherwise(slope);

        assertThat(Rewrites.differentiate(sum(power(x, k), k, 1, 3), "x")).isEqualTo(sum(slope, k, 1, 3));
        assertThat(Rewrites.differentiate(sum(power(x, k), k, 0, 3), "x")).isEqualTo(sum(guarded, k, 0, 3));
        assertThat(Rewrites.differentiate(sum(power(x, k), k, y, 3), "x")).isEqualTo(sum(guarded, k, y, 3));
    }

    @Test
    void anyOtherExponentIsGuardedOnlyIfItUsesTheIndex() {
        Function<Expr<? extends Sort.Arithmetic>, Expr<? extends Sort.Arithmetic>> slope =
                n -> times(n, power(x, minus(n, 1)));

        assertThat(Rewrites.differentiate(sum(power(x, floor(k)), k, 1, 3), "x"))
                .isEqualTo(sum(when(eq(floor(k), 0), 0).otherwise(slope.apply(floor(k))), k, 1, 3));
        assertThat(Rewrites.differentiate(sum(power(x, floor(y)), k, 0, 3), "x"))
                .isEqualTo(sum(slope.apply(floor(y)), k, 0, 3));
    }

    @Test
    void aProductBecomesASumOfProductsOfTheOtherFactors() {
        var j = numeric("j");

        assertThat(Rewrites.differentiate(product(minus(x, k), k, 1, 3), "x"))
                .isEqualTo(sum(product(when(eq(j, k), 1).otherwise(minus(x, j)), j, 1, 3), k, 1, 3));
    }

    @Test
    void aSumOverSeveralIndicesLeavesTheDerivative() {
        var series = Arith1.sum(set("S"), lambda(List.of(k, y), times(k, x)));

        assertThat(Rewrites.differentiate(series, "x")).isEqualTo(derivative(series, x));
    }
}
