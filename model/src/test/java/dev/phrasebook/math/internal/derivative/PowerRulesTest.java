package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import org.junit.jupiter.api.Test;

class PowerRulesTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    @Test
    void aLogarithmIsGuardedUnlessTheBaseCannotBeZero() {
        assertThat(Rewrites.differentiate(power(PI, x), "x")).isEqualTo(times(power(PI, x), ln(PI)));
        assertThat(Differentiation.slope(power(y, x), "x"))
                .contains(Tidy.either(Tidy.ZERO, eq(power(y, x), 0), times(power(y, x), ln(y))));
    }

    @Test
    void onlyAnExponentBetweenZeroAndOneGuardsASwitchedBase() {
        var switched = times(floor(x), x);
        assertThat(Rewrites.differentiate(power(switched, real(0.5)), "x").descendants())
                .contains(eq(floor(x), 0));
        assertThat(Rewrites.differentiate(power(switched, real(1.5)), "x").descendants())
                .doesNotContain(eq(floor(x), 0));
    }

    @Test
    void aRootsSlopeUsesTheRootAndNoFractionalPower() {
        assertThat(Rewrites.differentiate(root(x, 3), "x")).isEqualTo(divide(1, times(3, power(root(x, 3), 2))));
    }
}
