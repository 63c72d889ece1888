package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.math.Maths;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.Rewrites;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What derivatives look like, and what is refused. */
class DerivativeFormsTest {
    private static final Phrasebook INFIX = Phrasebook.standard();
    private static final Phrasebook SBML =
            Phrasebook.builder().from(Dialect.SBML_INFIX).build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x * x * x                 | 3 * x^2
            x^2 / 2                   | x
            0.5 * x^2                 | x
            0.1 * x^3                 | 0.3 * x^2
            1e-3 * x                  | 1e-3
            x * 2 * 3 / 4             | 3 / 2
            (2 + 3) * x               | 5
            10^3 * x^2                | 2000 * x
            10^12 * x                 | 10^12
            6.022e23 * x^2            | 1.2044e24 * x
            1e-30 * x^2               | 2e-30 * x
            (x^2)^3                   | 6 * x^5
            1^x                       | 0
            exp(a)^x                  | a * exp(a)^x
            x * factorial(floor(x))   | factorial(floor(x))
            piecewise(0, a^x == 0, a^x)               | piecewise(0, a^x == 0, a^x * ln(a))
            a - x^2                   | -2 * x
            x^2.0                     | 2.0 * x
            x^2.5                     | 2.5 * x^1.5
            x^(1 / 3)                 | 1 / (3 * x^(2 / 3))
            x^-1                      | -1 / x^2
            root(1 / 3, x)            | 3 * x^2
            root(n, x)                | 1 / (n * piecewise(x / root(n, x), x < 0, root(n, x)^(n - 1)))
            x^n                       | n * x^(n - 1)
            x^(n + 1) / (n + 1)       | x^n
            2^x                       | 2^x * ln(2)
            a^x                       | piecewise(0, a^x == 0, a^x * ln(a))
            exponentiale^(2 * x)      | 2 * exponentiale^(2 * x)
            x^2 * pi                  | 2 * pi * x
            (x^2 + 1)^3               | 6 * x * (x^2 + 1)^2
            x * ln(x)                 | ln(x) + 1
            ln(x^2)                   | 2 / x
            log10(x)                  | 1 / (x * ln(10))
            sqrt(1 - x^2)             | -x / sqrt(1 - x^2)
            cos(x) * x                | cos(x) - x * sin(x)
            a * cos(w * x + p)        | -a * w * sin(w * x + p)
            v * x / (k + x)           | v / (k + x) - v * x / (k + x)^2
            exp(-x / 6.8)             | -exp(-x / 6.8) / 6.8
            0.1 * exp(x / 10)         | 0.01 * exp(x / 10)
            0.1 * exp(x / 3)          | 0.1 * exp(x / 3) / 3
            1.5 * x / 1024            | 1.5 / 1024
            cos(a - x - x^2)          | (1 + 2 * x) * sin(a - x - x^2)
            exp(x - x^2)              | (1 - 2 * x) * exp(x - x^2)
            lambda(a, s, exp(a * s))(1, x)            | exp(x)
            lambda(s, n, 1 / (k^n + s^n))(x, 1)       | -1 / (k + x)^2
            abs(x)                    | piecewise(-1, x < 0, 1)
            3 * max(x, 0)             | piecewise(3, x >= 0, 0)
            piecewise(a, x > 0, b)    | 0
            piecewise(x, x > 0)       | piecewise(1, x > 0)
            (x > 0) * x               | piecewise(1, x > 0, 0)
            sum(k * x^k, k, 1, n)     | sum(k^2 * x^(k - 1), k, 1, n)
            sum(x, x, 1, 3)           | 0
            lambda(y, y^2)(3 * x)     | 18 * x
            lambda(f, f(x))(lambda(y, y^2))           | 2 * x
            lambda(a, lambda(y, a * y))(x)(x)         | 2 * x
            f(2 * x) + g(y)           | diff(f(2 * x), x)
            sin(factorial(x))         | diff(factorial(x), x) * cos(factorial(x))
            diff(y, t) * x            | diff(y, t)
            diff(y, x)                | diff(diff(y, x), x)
            integral(t, t, 0, x)      | diff(integral(t, t, 0, x), x)
            integral(x, x, 0, 1)      | 0
            """)
    void areAsAPersonWritesThem(String formula, String derivative) {
        assertThat(Rewrites.differentiate(INFIX.parse(formula), "x")).isEqualTo(INFIX.parse(derivative));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 * 3 mV                          | x    | 2 * 3 mV * x
            x / 1 mV                            | x    | 1 / 1 mV
            x^(2 dimensionless)                 | x    | 2 dimensionless * x
            1 dimensionless * x^2               | x    | 2 * x
            0 mV * x * y                        | x    | 0
            sin(2 * time)                       | time | 2 * cos(2 * time)
            sin(2 * time) * x                   | t    | 0
            avogadro * delay(x, 1)              | y    | 0
            x^(3 mole)                          | x    | 3 * x^2
            """)
    void keepUnitsAndKnowSbmlsTime(String formula, String variable, String derivative) {
        assertThat(Rewrites.differentiate(SBML.parse(formula), variable)).isEqualTo(SBML.parse(derivative));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y == x^2                         | a truth value has no derivative; for an equation, differentiate its right side, which the rule '?a == ?b -> ?b' gives
            0 < x < 1                        | a truth value has no derivative; for an equation, differentiate its right side, which the rule '?a == ?b -> ?b' gives
            piecewise(true, x > 0, x < 1)    | a truth value has no derivative; for an equation, differentiate its right side, which the rule '?a == ?b -> ?b' gives
            lambda(x, x^2)                   | a function has no derivative by a variable; differentiate a call of it
            set1.set(x)                      | a set has no derivative
            lambda(a, b, a)(x)               | a lambda takes 2 arguments, not 1
            """)
    void refusalsSayWhy(String formula, String reason) {
        assertThatThrownBy(() -> INFIX.differentiate(INFIX.parse(formula), "x"))
                .isInstanceOfSatisfying(
                        PhrasebookException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    @Test
    void aDelayAndARateAreNotConstantInTime() {
        for (Expr<?> term : List.of(SBML.parse("delay(s, 1)"), SBML.parse("rateOf(s)"))) {
            assertThat(Rewrites.differentiate(term, "time"))
                    .isEqualTo(Maths.derivative(term.asArithmetic(), Maths.numeric("time")));
        }
    }

    @Test
    void aPhrasebookKnowsItsDictionariesAndDifferentiatesAsItReads() {
        ContentDictionary own = ContentDictionary.builder("urn:b", "d")
                .declare("square", "application", "(arithmetic y) -> arithmetic", "")
                .define("square", "bind( s:fns1,lambda v:y apply( s:arith1,times v:y v:y ) )")
                .build();
        Phrasebook phrasebook = Phrasebook.builder()
                .dictionary(own)
                .rule(INFIX.rule("t -> x"))
                .derivative("x")
                .derivative("y")
                .build();
        assertThat(phrasebook.parse("d.square(t * y)")).isEqualTo(INFIX.parse("4 * y * x"));
    }

    @Test
    void theLimitsHold() {
        Expr<?> endless = INFIX.parse("lambda(f, f(f, x))(lambda(g, y, g(g, y) + 1))");
        assertThatThrownBy(() ->
                        Phrasebook.builder().limit(Limit.DEPTH, 200).build().differentiate(endless, "x"))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(Limit.DEPTH))
                .hasMessageContaining("passed to itself");
        Expr<?> growing = INFIX.parse("sin(".repeat(15) + "x" + ")".repeat(15));
        assertThatThrownBy(() ->
                        Phrasebook.builder().limit(Limit.NODES, 100).build().differentiate(growing, "x"))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(Limit.NODES));
    }
}
