package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.stream.IntStream;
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
}
