package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.real;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TidyProductTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    @Test
    void hasOneNumberInFrontAndOneBar() {
        assertThat(Tidy.product(x)
                        .times(integer(3))
                        .times(divide(2, y))
                        .times(x)
                        .toExpr())
                .isEqualTo(divide(times(6, power(x, 2)), y));
        assertThat(Tidy.product(sin(x)).times(y).times(PI).over(integer(-2)).toExpr())
                .isEqualTo(divide(times(Arith1.unaryMinus(PI), y, sin(x)), 2));
    }

    @Test
    void equalFactorsCancel() {
        assertThat(Tidy.product(power(x, 3)).over(times(x, y)).over(power(x, 2)).toExpr())
                .isEqualTo(divide(1, y));
    }

    @Test
    void zeroTakesAllButDividesNothing() {
        assertThat(Tidy.product(x).times(real(0.0)).toExpr()).isEqualTo(integer(0));
        assertThat(Tidy.product(x).over(integer(0)).toExpr()).isEqualTo(divide(x, 0));
    }

    @Test
    void theSignOfADivisorMovesToTheFront() {
        assertThat(Tidy.product(Arith1.unaryMinus(x)).over(real(-6.8)).toExpr()).isEqualTo(divide(x, real(6.8)));
    }

    @Test
    void aLongProductStaysInBrackets() {
        var many = times(IntStream.range(0, 40).mapToObj(i -> numeric("v" + i)).toList());
        assertThat(Tidy.product(many).times(x).toExpr()).isEqualTo(times(x, many));
    }

    @Test
    void aPowerOfAPowerIsJoinedOnlyIfBothExponentsAreWhole() {
        // The first is |x|, and the second has no value for a negative x.
        var rootOfSquare = power(power(x, 2), real(0.5));
        var squareOfRoot = power(power(x, real(0.5)), 2);

        assertThat(Tidy.product(power(power(x, 2), 3)).over(x).toExpr()).isEqualTo(power(x, 5));
        assertThat(Tidy.product(rootOfSquare).toExpr()).isEqualTo(rootOfSquare);
        assertThat(Tidy.product(squareOfRoot).toExpr()).isEqualTo(squareOfRoot);
    }

    @Test
    void aZeroWithUnitsIsAZeroFactorButStaysAsADivisor() {
        var zeroVolts = new Quantity(integer(0), Optional.of(new Units("V", "urn:u", "u"))).toExpr();

        assertThat(Tidy.product(x).times(zeroVolts).toExpr()).isEqualTo(integer(0));
        assertThat(Tidy.product(x).over(zeroVolts).toExpr()).isEqualTo(divide(x, zeroVolts));
    }

    @Test
    void aFactorCancelsThroughEightLevelsButNotThroughAnyNumber() {
        List<UnaryOperator<Expr<? extends Sort.Arithmetic>>> levels = List.of(
                inner -> minus(inner),
                inner -> times(inner, y),
                inner -> divide(inner, y),
                inner -> divide(y, inner),
                inner -> power(inner, 1));

        assertThat(levels).allSatisfy(level -> {
            List<Expr<? extends Sort.Arithmetic>> nested = Stream.<Expr<? extends Sort.Arithmetic>>iterate(x, level)
                    .limit(21)
                    .toList();

            assertThat(Tidy.product(nested.get(8)).over(x).toExpr().freeVariables())
                    .doesNotContain("x");
            assertThat(Tidy.product(nested.get(20)).over(x).toExpr().freeVariables())
                    .contains("x");
        });
    }
}
