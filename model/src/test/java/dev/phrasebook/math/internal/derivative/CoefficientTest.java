package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CoefficientTest {
    private static Expr<?> withUnits(int number, String units) {
        return new Quantity(integer(number), Optional.of(new Units(units, "urn:units", "u"))).toExpr();
    }

    @Test
    void computesInFractionsAndDecimals() {
        Coefficient third = Coefficient.of(divide(integer(1), integer(3)));
        assertThat(third.plus(Coefficient.MINUS_ONE).toExpr()).isEqualTo(divide(integer(-2), integer(3)));
        assertThat(third.times(Coefficient.of(6)).toExpr()).isEqualTo(integer(2));
        assertThat(Coefficient.of(real(0.1)).times(Coefficient.of(3)).toExpr()).isEqualTo(real(0.3));
        assertThat(Coefficient.of(real(0.5)).times(Coefficient.of(-4)).toExpr()).isEqualTo(integer(-2));
        assertThat(Coefficient.of(real(6e23)).times(Coefficient.of(2)).toExpr())
                .isEqualTo(Bigfloat1.bigfloat(real(1.2), integer(10), integer(24)));
    }

    @Test
    void aResultBeyondDoublesStaysADecimal() {
        Coefficient huge = Coefficient.of(real(1e200));
        assertThat(huge.times(huge).toExpr()).isEqualTo(decimal(new BigDecimal("1e400")));
    }

    @Test
    void aNumberKeepsItsSpellingUntilItChanges() {
        Expr<?> scientific = decimal(new BigDecimal("1e-3"));
        assertThat(Coefficient.of(scientific)
                        .times(Coefficient.MINUS_ONE)
                        .negate()
                        .toExpr())
                .isSameAs(scientific);
    }

    @Test
    void onlyAWholeNumberOrAFractionHasAReciprocal() {
        assertThat(Coefficient.of(-4).reciprocal().toExpr()).isEqualTo(divide(integer(-1), integer(4)));
        assertThat(Coefficient.of(real(6.8)).reciprocal()).isNull();
        assertThat(Coefficient.ZERO.reciprocal()).isNull();
    }

    @Test
    void unitsAndNumbersThatAreNotFiniteAreLeftAlone() {
        assertThat(Coefficient.of(withUnits(3, "dimensionless")).is(3)).isTrue();
        assertThat(Coefficient.of(withUnits(3, "mV"))).isNull();
        assertThat(Coefficient.ignoringUnits(withUnits(3, "mV")).toExpr()).isEqualTo(integer(3));
        assertThat(Coefficient.of(real(Double.NaN))).isNull();
        assertThat(Coefficient.of(decimal(new BigDecimal("1e999999")))).isNull();
        assertThat(Coefficient.of(divide(integer(1), integer(0)))).isNull();
    }
}
