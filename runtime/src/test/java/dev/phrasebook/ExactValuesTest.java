package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values at the edges of doubles. Python's integers and fractions give the same. */
class ExactValuesTest {
    private static void assertValue(String infix, double value) {
        Expr<?> formula = Phrasebook.standard().parse(infix);

        assertThat(Double.valueOf(Evaluator.standard().evaluate(formula, Map.of())))
                .isEqualTo(Double.valueOf(value));
        assertThat(Double.valueOf(Evaluator.standard().compile(formula).apply(new double[0])))
                .isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            round(2.5)        # 2
            round(3.5)        # 4
            round(-4.5)       # -4
            round(2.5000001)  # 3
            0e2147483648      # 0
            0.0e99999999999   # 0
            2e2147483648      # Infinity
            2e-2147483649     # 0
            root(4, -INF)     # NaN
            root(-4, -INF)    # NaN
            root(2.5, -INF)   # NaN
            root(5, -INF)     # -Infinity
            root(4, INF)      # Infinity
            """)
    void tiesAndInfinities(String infix, double value) {
        assertValue(infix, value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            98765432109876543217 % 10                     # 7
            -98765432109876543217 % 10                    # -7
            3^40 % 41                                     # 1
            2^53 + 1 == 2^53                              # 0
            2^53 < 2^53 + 1 < 2^53 + 2                    # 1
            gcd(2^53 + 1, 3)                              # 3
            lcm(2^53 + 1, 2) - 2^54                       # 2
            quotient(10^30 + 7, -10) + 10^29              # 0
            (10^30 + 1) / 10^30 - 1                       # 1e-30
            10^400 / 10^399                               # 10
            factorial(200) / factorial(198)               # 39800
            floor((2^60 - 1) / 2^60) + ceil(-1 / 2)       # 0
            round(5 / 2) + round(-7 / 2)                  # -2
            max(2^53 + 1, 2^53) - min(2^53 + 1, 2^53)     # 1
            -1 / 3 < -1 / 4                               # 1
            (-1)^(2^53 + 1)                               # -1
            (2 / -3)^-2                                   # 2.25
            piecewise(0, 1 > 2 || 2 > 3, 2^53 + 1) % 2    # 1
            lambda(n, n % 10)(98765432109876543217)       # 7
            sum(1, k, 10^20, 10^20 + 3)                   # 4
            2^53 + 1 + 1                                  # 9007199254740994
            2.0^53 + 1 + 1                                # 9007199254740992
            1 / 0                                         # Infinity
            0^-1                                          # Infinity
            1 % 0                                         # NaN
            9^9^9^9                                       # Infinity
            2^16383 % 3                                   # 2
            2^16384 % 3                                   # NaN
            """)
    void wholeNumbersAreExactUpToASize(String infix, double value) {
        assertValue(infix, value);
    }
}
