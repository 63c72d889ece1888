package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.decimal;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.rational;
import static dev.phrasebook.math.Maths.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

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

    static Stream<Arguments> folded() {
        return Stream.of(
                arguments(minus(divide(2, 6)), divide(-1, 3)),
                arguments(rational(6, -4), divide(-3, 2)),
                arguments(power(2, 3), integer(8)),
                arguments(power(-2, 3), integer(-8)),
                arguments(power(7, 0), integer(1)),
                arguments(power(10, 8), integer(100_000_000)),
                arguments(power(-1, 64), integer(1)),
                arguments(divide(real(0.1), 4), real(0.025)),
                arguments(divide(real(0.1), 3), divide(real(0.1), 3)),
                arguments(divide(real(1.5), 1024), divide(real(1.5), 1024)),
                arguments(real(0.0), integer(0)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("folded")
    void aSignAFractionAndASmallPowerAreFolded(Expr<?> term, Expr<?> value) {
        assertThat(Coefficient.of(term).toExpr()).isEqualTo(value);
    }

    static Stream<Expr<?>> unfolded() {
        return Stream.of(
                power(10, 9),
                power(1, 65),
                power(2, -1),
                power(real(1.5), 2),
                power(divide(1, 2), 2),
                power(4, real(0.5)),
                minus(numeric("x")),
                decimal(new BigDecimal("1e-999999")));
    }

    @ParameterizedTest
    @MethodSource("unfolded")
    void anyOtherTermIsNoCoefficient(Expr<?> term) {
        assertThat(Coefficient.of(term)).isNull();
    }

    static Stream<Arguments> doubled() {
        return Stream.of(
                arguments(1e-4, real(0.0002)),
                arguments(1e-5, Bigfloat1.bigfloat(integer(2), integer(10), integer(-5))),
                arguments(1e14, integer(200_000_000_000_000L)),
                arguments(1e15, Bigfloat1.bigfloat(integer(2), integer(10), integer(15))));
    }

    @ParameterizedTest(name = "2 * {0}")
    @MethodSource("doubled")
    void onlyAVerySmallOrVeryLargeResultHasAnExponent(double number, Expr<?> expected) {
        assertThat(Coefficient.of(real(number)).times(Coefficient.of(2)).toExpr())
                .isEqualTo(expected);
    }
}
