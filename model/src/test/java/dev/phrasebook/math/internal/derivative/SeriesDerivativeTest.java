package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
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
}
