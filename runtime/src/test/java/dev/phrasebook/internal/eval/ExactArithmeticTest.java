package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactArithmeticTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1 / 3 + 1 / 6                  # 1/2
            1 / 3 - 1 / 2                  # -1/6
            2 / 3 * 9 / 4                  # 3/2
            nums1.rational(6, -4)          # -3/2
            abs(-7 / 2)                    # 7/2
            floor(-7 / 2)                  # -4
            ceil(-7 / 2)                   # -3
            trunc(-7 / 2)                  # -3
            trunc(7 / 2)                   # 3
            round(9 / 2)                   # 4
            round(11 / 2)                  # 6
            quotient(-7, 2)                # -3
            rem(7 / 2, -1)                 # 1/2
            gcd(-12, 18)                   # 6
            lcm(-4, 6)                     # 12
            lcm(0, 5)                      # 0
            lcm(0, 0)                      # 0
            min(1 / 2, 1 / 3, 2 / 3)       # 1/3
            max(1 / 2, 2 / 3, 1 / 3)       # 2/3
            factorial(0)                   # 1
            factorial(21)                  # 51090942171709440000
            (2 / 3)^-3                     # 27/8
            0^0                            # 1
            0^(10^30)                      # 0
            1^(10^30)                      # 1
            (-1)^(10^30)                   # 1
            (-1)^(10^30 + 1)               # -1
            2^16383 / 2^16382              # 2
            factorial(1754) / factorial(1753) # 1754
            alg1.one / 3 + alg1.zero       # 1/3
            """)
    void foldsToAFraction(String formula, String fraction) {
        assertThat(Formulas.exact(formula)).isEqualTo(BigFraction.parse(fraction));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            # operator # less # equal # greater
            == # 0 # 1 # 0
            != # 1 # 0 # 1
            <  # 1 # 0 # 0
            <= # 1 # 1 # 0
            >  # 0 # 0 # 1
            >= # 0 # 1 # 1
            """)
    void comparesNumbersThatRoundToTheSameDouble(String operator, int ifLess, int ifEqual, int ifGreater) {
        assertThat(Stream.of("10^30 - 1", "10^30", "10^30 + 1"))
                .map(left -> Formulas.exact(left + " " + operator + " 10^30"))
                .containsExactly(BigFraction.of(ifLess), BigFraction.of(ifEqual), BigFraction.of(ifGreater));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            integer1.factorof(3, 2^53 + 1)  # true
            integer1.factorof(2, 2^53 + 1)  # false
            integer1.factorof(5, 0)         # true
            integer1.factorof(0, 0)         # true
            integer1.factorof(0, 5)         # false
            !(1 / 10^400)                   # false
            !0                              # true
            """)
    void decidesTruthExactly(String formula, String truth) {
        assertThat(Formulas.shown(formula)).isEqualTo(truth);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            4^(1 / 2)         # 2
            0^-2              # Infinity
            quotient(1, 0)    # Infinity
            rem(1, 0)         # NaN
            gcd(1 / 2, 2)     # NaN
            gcd(2, 1 / 2)     # NaN
            lcm(1 / 2, 2)     # NaN
            lcm(2, 1 / 2)     # NaN
            factorial(-2)     # NaN
            factorial(1755)   # Infinity
            2^16384           # Infinity
            2^-16384          # 0
            2^16383 * 2       # Infinity
            1 + 1.0           # 2
            1e3               # 1000
            """)
    void leavesTheRestToDoubles(String formula, Double value) {
        assertThat(Formulas.exact(formula)).isNull();
        assertThat(Formulas.value(formula)).isEqualTo(value);
    }

    @Test
    void theFactorialOfAFractionIsTheGammaFunction() {
        assertThat(Formulas.value("factorial(1 / 2)")).isCloseTo(Math.sqrt(Math.PI) / 2, within(1e-15));
    }

    @Test
    void aLiteralIsExactUpToTheMostBits() {
        BigInteger tooLarge = BigInteger.ONE.shiftLeft(ExactArithmetic.MOST_BITS);
        BigInteger largest = tooLarge.subtract(BigInteger.ONE);
        assertThat(ExactArithmetic.ofNumber(Literals.integer(largest)).exact()).isEqualTo(BigFraction.of(largest));
        assertThat(ExactArithmetic.ofNumber(Literals.integer(tooLarge))).isNull();
    }

    @Test
    void anIntegerInAnotherBaseIsExact() {
        Expr<?> hexadecimal = Phrasebook.standard().read("<cn type='integer' base='16'>20000000000001</cn>");
        assertThat(ExactArithmetic.ofNumber(hexadecimal).exact()).isEqualTo(BigFraction.of((1L << 53) + 1));
    }

    @Test
    void minusZeroKeepsItsSignAsADouble() {
        assertThat(Formulas.value("1 / -0")).isEqualTo(Double.NEGATIVE_INFINITY);
    }
}
