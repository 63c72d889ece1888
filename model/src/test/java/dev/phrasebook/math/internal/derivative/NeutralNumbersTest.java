package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.real;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import org.junit.jupiter.api.Test;

class NeutralNumbersTest {
    private final Expr<? extends Sort.Arithmetic> x = numeric("x");
    private final Expr<? extends Sort.Arithmetic> y = numeric("y");

    private static Expr<?> shortened(Expr<?> body) {
        return NeutralNumbers.removeFrom(body, List.of(integer(1)));
    }

    @Test
    void zerosAndOnesGoFromTheInsideOut() {
        assertThat(shortened(sin(plus(divide(power(x, 1), 1), times(0, y))))).isEqualTo(sin(x));
        assertThat(shortened(times(y, power(x, 0), minus(x, 0)))).isEqualTo(times(y, x));
        assertThat(shortened(times(integer(1), real(1.0)))).isEqualTo(integer(1));
    }

    @Test
    void thoseThatCountStay() {
        Expr<?> body = plus(divide(1, x), minus(0, y), power(1, x), integer(1));
        assertThat(shortened(body)).isEqualTo(body);
    }

    @Test
    void aCallWithOtherArgumentsIsLeftAsItWasDefined() {
        Expr<?> body = power(x, 1);
        assertThat(NeutralNumbers.removeFrom(body, List.of(integer(2), x))).isSameAs(body);
    }

    @Test
    void anArgumentOfZeroShortensToo() {
        assertThat(NeutralNumbers.removeFrom(plus(x, 0), List.of(y, integer(0))))
                .isEqualTo(x);
    }
}
