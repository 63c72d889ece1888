package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.FALSE;
import static dev.phrasebook.math.Maths.TRUE;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.forall;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.numeric;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.math.Quantifier;
import dev.phrasebook.math.RestrictedQuantification;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferentiableTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    @Test
    void casesAreATruthValueOnlyIfAllTheirValuesAre() {
        assertThat(Differentiable.isTruth(Tidy.either(lt(0, x, 1), gt(y, 0), FALSE)))
                .isTrue();
        assertThat(Differentiable.isTruth(Tidy.either(x, gt(y, 0), FALSE))).isFalse();
    }

    @Test
    void anOperatorAloneIsAFunction() {
        assertThatThrownBy(() -> Differentiable.require(Transc1.SIN)).hasMessageStartingWith("a function has no");
        assertThatThrownBy(() -> Differentiable.require(Set1.EMPTYSET)).hasMessage("a set has no derivative");
    }

    @Test
    void onlyATruthValueIsWrappedToMakeANumber() {
        assertThat(Differentiable.asNumber(gt(x, 0))).isEqualTo(Tidy.either(Tidy.ONE, gt(x, 0), Tidy.ZERO));
        assertThat(Differentiable.asNumber(x)).isSameAs(x);
    }

    @Test
    void aQuantifiedClaimIsATruthValue() {
        assertThat(Differentiable.isTruth(forall(x, Z, gt(x, y)))).isTrue();
        assertThat(Differentiable.isTruth(
                        new RestrictedQuantification(Quantifier.EXISTS, List.of(x), Z, gt(x, y)).toExpr()))
                .isTrue();
    }

    @Test
    void casesOfMixedSortsOrWithNoValueAreNotKnownToBeTruthValues() {
        assertThat(Differentiable.isTruth(Tidy.either(TRUE, gt(y, 0), Z))).isFalse();
        assertThat(Differentiable.isTruth(Tidy.either(Z, gt(y, 0), TRUE))).isFalse();
        assertThat(Differentiable.isTruth(Piece1.piecewise())).isFalse();
    }
}
