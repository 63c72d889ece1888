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
}
