package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.decimal;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.model.Expr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PlainNumbersTest {
    static Stream<Arguments> numbers() {
        return Stream.of(
                arguments((byte) -3, integer(-3)),
                arguments((short) 300, integer(300)),
                arguments(Long.MAX_VALUE, integer(Long.MAX_VALUE)),
                arguments(BigInteger.TEN.pow(30), integer(BigInteger.TEN.pow(30))),
                arguments(2.0, real(2.0)),
                arguments(0.1f, real(0.1)),
                arguments(new BigDecimal("1.50"), decimal(new BigDecimal("1.50"))));
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void aNumberKeepsTheValueThatWasTyped(Number number, Expr<?> expected) {
        assertThat(PlainNumbers.toExpr(number)).isEqualTo(expected);
    }

    @Test
    void anyOtherClassOfNumberIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PlainNumbers.toExpr(new AtomicInteger(1)))
                .withMessage(
                        "the exact value of a java.util.concurrent.atomic.AtomicInteger is not known; give a long, a double, a BigInteger or a BigDecimal");
    }
}
