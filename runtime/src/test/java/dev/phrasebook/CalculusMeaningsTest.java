package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that a user can define {@code diff} and {@code int} for the evaluator, as higher-order functions. */
class CalculusMeaningsTest {
    private static Expr<?> parse(String infix) {
        return Phrasebook.standard().parse(infix);
    }

    /** Uses central differences and Simpson's rule, which are both exact for polynomials of degree two. */
    private static final Evaluator EVALUATOR = Evaluator.builder()
            .symbol(Calculus1.DIFF, parse("lambda(f, lambda(x, (f(x + 1) - f(x - 1)) / 2))"))
            .symbol(Calculus1.INT, parse("lambda(f, lambda(x, x * (f(0) + 4 * f(x / 2) + f(x)) / 6))"))
            .symbol(Interval1.ORIENTED_INTERVAL, parse("lambda(a, b, lambda(g, g(b) - g(a)))"))
            .symbol(Calculus1.DEFINT, parse("lambda(range, f, range(calculus1.int(f)))"))
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            diff(a * t^2, t)                    # 30
            1 + diff(diff(a * t^2, t), t)       # 11
            integral(t^2, t)                    # 9
            integral(a * s, s, 1, t)            # 20
            lambda(x, lambda(y, x - y))(a)(t)   # 2
            """)
    void itCountsWhereverTheSymbolStands(String infix, double value) {
        assertThat(EVALUATOR.evaluate(parse(infix), Map.of("a", 5, "t", 3))).isEqualTo(value);
        assertThat(EVALUATOR.compile(parse(infix), "a", "t").apply(new double[] {5, 3}))
                .isEqualTo(value);
    }
}
