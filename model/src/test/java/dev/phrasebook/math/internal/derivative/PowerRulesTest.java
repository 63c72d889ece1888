package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.floor;
import static dev.phrasebook.math.Maths.ln;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.real;
import static dev.phrasebook.math.Maths.root;
import static dev.phrasebook.math.Maths.times;
import static dev.phrasebook.math.Maths.when;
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

    @Test
    void aNumberAsTheBaseNeedsAGuardOnlyIfItIsZero() {
        assertThat(Rewrites.differentiate(power(2, x), "x")).isEqualTo(times(power(2, x), ln(2)));
        assertThat(Rewrites.differentiate(power(0, x), "x"))
                .isEqualTo(when(eq(power(0, x), 0), 0).otherwise(times(power(0, x), ln(0))));
    }

    @Test
    void anExponentOfOneNeedsNoGuard() {
        assertThat(Rewrites.differentiate(power(times(floor(x), x), 1), "x")).isEqualTo(floor(x));
    }

    @Test
    void aRootOfAFractionalDegreeIsAPower() {
        assertThat(Rewrites.differentiate(root(x, divide(1, 3)), "x")).isEqualTo(times(3, power(x, 2)));
    }

    @Test
    void aRootOfAnUnknownDegreeHasACaseForANegativeRadicand() {
        var root = root(x, y);

        assertThat(Rewrites.differentiate(root, "x"))
                .isEqualTo(divide(1, times(y, when(lt(x, 0), divide(x, root)).otherwise(power(root, minus(y, 1))))));
    }

    @Test
    void aRootFallsAsItsDegreeGrows() {
        assertThat(Rewrites.differentiate(root(2, x), "x"))
                .isEqualTo(divide(times(minus(root(2, x)), ln(2)), power(x, 2)));
    }
}
