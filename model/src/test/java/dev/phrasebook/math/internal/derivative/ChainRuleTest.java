package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
