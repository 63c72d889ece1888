package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.sts.Sts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static Expr<?> bigfloat(long significand, long radix, long exponent) {
        return Bigfloat1.bigfloat(integer(significand), integer(radix), integer(exponent));
    }

    private static Expr<?> basedFloat(int radix, String digits) {
        return Nums1.basedFloat(integer(radix), string(digits));
    }

    static Stream<Arguments> literals() {
        return Stream.of(
                arguments(integer(-7), "-7"),
                arguments(real(0.1), "0.1"),
                arguments(real(0.1 + 0.2), "0.30000000000000004"),
                arguments(real(1.0 / 3), "0.3333333333333333"),
                arguments(real(Double.MIN_VALUE), "5e-324"),
                arguments(real(2.5).with(Sts.TYPE, R), "2.5"),
                arguments(rational(-3, 8), "-0.375"),
                arguments(Nums1.rational(integer(1).with(Sts.TYPE, Z), rational(1, 4)), "4"),
                arguments(bigfloat(15, 10, -1), "1.5"),
                arguments(bigfloat(3, 2, 4), "48"),
                arguments(bigfloat(3, 2, 0), "3"),
                arguments(bigfloat(3, 2, -2), "0.75"),
                arguments(bigfloat(5, 1, 1_000_000), "5"),
                arguments(Nums1.basedInteger(integer(36), string(" Zz ")), "1295"),
                arguments(basedFloat(2, "101"), "5"),
                arguments(basedFloat(2, " 10.01 "), "2.25"),
                arguments(basedFloat(16, "-.4"), "-0.25"));
    }

    @ParameterizedTest
    @MethodSource("literals")
    void everyFormOfLiteralHasItsExactValue(Expr<?> literal, BigDecimal value) {
        assertThat(Numbers.toBigDecimal(literal).orElseThrow()).isEqualByComparingTo(value);
        assertThat(Numbers.toDouble(literal)).hasValue(value.doubleValue());
    }

    static Stream<Expr<?>> withoutValue() {
        return Stream.of(
                PI,
                plus(1, 2),
                string("1"),
                rational(1, 0),
                bigfloat(1, 0, -1),
                bigfloat(5, 1, 1_000_001),
                bigfloat(5, 1, -1_000_001),
                bigfloat(1, 10, 1L << 40),
                Bigfloat1.bigfloat(integer(1), integer(10), real(0.5)),
                Nums1.basedInteger(integer(2), string("2")),
                Nums1.basedInteger(integer(37), string("1")),
                Nums1.basedInteger(integer(2), any("digits")),
                Nums1.basedFloat(integer(2), any("digits")),
                basedFloat(10, "1.2.3"));
    }

    @ParameterizedTest
    @MethodSource("withoutValue")
    void anythingElseHasNoValue(Expr<?> expr) {
        assertThat(Numbers.toBigDecimal(expr)).isEmpty();
        assertThat(Numbers.toBigInteger(expr)).isEmpty();
        assertThat(Numbers.toFraction(expr)).isEmpty();
        assertThat(Numbers.toLong(expr)).isEmpty();
        assertThat(Numbers.toDouble(expr)).isEmpty();
    }

    @Test
    void aLongHoldsItsWholeRangeAndNoMore() {
        assertThat(Numbers.toLong(integer(Long.MAX_VALUE))).hasValue(Long.MAX_VALUE);
        assertThat(Numbers.toLong(integer(Long.MIN_VALUE))).hasValue(Long.MIN_VALUE);
        assertThat(Numbers.toLong(integer(BigInteger.valueOf(Long.MIN_VALUE).subtract(BigInteger.ONE))))
                .isEmpty();
        assertThat(Numbers.toLong(bigfloat(300, 10, -2))).hasValue(3);
    }

    @Test
    void aHugeExponentGivesADecimalButNoInteger() {
        Expr<?> huge = bigfloat(1, 10, 1_000_001);

        assertThat(Numbers.toBigDecimal(huge)).contains(new BigDecimal("1e1000001"));
        assertThat(Numbers.toBigInteger(huge)).isEmpty();
        assertThat(Numbers.toBigInteger(bigfloat(0, 10, 1_000_000))).contains(BigInteger.ZERO);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void onlyADoubleHoldsAFloatThatIsNotFinite(double value) {
        assertThat(Numbers.toDouble(real(value).with(Sts.TYPE, R)).stream()).containsExactly(value);
        assertThat(Numbers.toBigDecimal(real(value))).isEmpty();
    }
}
