package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.nums1.Nums1;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class FractionTest {
    private static String valueOf(Expr<?> number) {
        return Numbers.toFraction(number).map(Fraction::toString).orElse("none");
    }

    @Test
    void everyFiniteNumberHasItsValueInLowestTerms() {
        assertThat(valueOf(Nums1.rational(integer(10), integer(-15)))).isEqualTo("-2/3");
        assertThat(valueOf(Nums1.rational(real(0.5), Nums1.rational(integer(3), integer(4)))))
                .isEqualTo("2/3");
        assertThat(valueOf(Nums1.rational(integer(0), integer(-7)))).isEqualTo("0");
        assertThat(valueOf(real(0.1))).isEqualTo("1/10");
        assertThat(valueOf(decimal(new BigDecimal("25e20")))).isEqualTo("25" + "0".repeat(20));
    }

    @Test
    void whatIsNoNumberHasNone() {
        assertThat(valueOf(Nums1.rational(integer(1), integer(0)))).isEqualTo("none");
        assertThat(valueOf(Nums1.rational(numeric("x"), integer(2)))).isEqualTo("none");
        assertThat(valueOf(real(Double.NaN))).isEqualTo("none");
        assertThat(valueOf(decimal(new BigDecimal("1e2000000")))).isEqualTo("none");
        assertThatThrownBy(() -> new Fraction(BigInteger.ONE, BigInteger.ZERO)).isInstanceOf(ArithmeticException.class);
    }
}
