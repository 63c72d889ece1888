package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberValuesTest {
    @Test
    void numbersOfOneValueAreEqualInAnyFormAndOthersAreNot() {
        List<List<Expr<?>>> classes = List.of(
                List.of(integer(10), real(10), decimal(new BigDecimal("1e1")), rational(20, 2)),
                List.of(real(0.1), decimal(new BigDecimal("1e-1")), rational(1, 10)),
                List.of(rational(1, 3), rational(-2, -6)),
                List.of(real(1.0 / 3)),
                List.of(integer(0), real(0.0), real(-0.0)),
                List.of(integer(1L << 53)),
                List.of(integer((1L << 53) + 1)),
                List.of(real(Double.NaN), real(Double.longBitsToDouble(0x7ff8000000000001L))),
                List.of(real(Double.POSITIVE_INFINITY)),
                List.of(decimal(new BigDecimal("1e400"))),
                List.of(complexCartesian(integer(1), integer(2)), complexCartesian(real(1), real(2))));

        for (List<Expr<?>> own : classes) {
            for (Expr<?> number : own) {
                assertThat(classes.stream().flatMap(List::stream).filter(other -> NumberValues.areEqual(number, other)))
                        .containsExactlyElementsOf(own);
                assertThat(NumberValues.hash(number)).isEqualTo(NumberValues.hash(own.get(0)));
            }
        }
    }
}
