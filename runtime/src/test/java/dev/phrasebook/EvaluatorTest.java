package dev.phrasebook;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.eval.CompiledFormula;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.math.Chain;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the values of formulas, both interpreted and compiled, and which formulas are refused. */
class EvaluatorTest {
    private static final Evaluator STANDARD = Evaluator.standard();
    private static final Symbol<?> OWN = Exprs.symbol("http://example.org/cd", "own", "f");

    private static Expr<?> parse(String infix) {
        return Phrasebook.standard().parse(infix);
    }

    /** Returns the formula's value at x = 3, and asserts that compiled code gives the same. */
    private static double value(Evaluator evaluator, Expr<?> formula) {
        double value = evaluator.evaluate(formula, Map.of("x", 3));
        assertThat(Double.valueOf(evaluator.compile(formula, "unused", "x").apply(0, 3)))
                .isEqualTo(Double.valueOf(value));
        return value;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        plus() + times() + plus(x)                                  # 4.0
        true + true - false                                         # 2.0
        plus(true)                                                  # 1.0
        x && -1 && NaN                                              # true
        and() && !or() && !xor()                                    # true
        xor(x, 2, 1)                                                # true
        implies(0, 0) && !implies(x, 0)                             # true
        logic1.nand(x, 0) && logic1.nor(0, 0) && logic1.xnor(x, 1) && logic1.equivalent(x, 1) # true
        NaN == NaN || NaN < 1 || NaN >= 1 || !(NaN != NaN)          # false
        1 < 2 < x <= 3 == x                                         # true
        x == 3 == 4                                                 # false
        quotient(-7, 2) * 10 + rem(-7, 2)                           # -31.0
        quotient(1, 0.1)                                            # 9.0
        round(2.5) * 100 + round(-0.5) * 10 + round(0.49999999999999994) + trunc(-0.9) # 200.0
        gcd(-12, 18, x) + lcm(4, 6, 10) + gcd() + lcm() + lcm(0, 0) + gcd(-2) # 66.0
        gcd(2^80, 3 * 2^70) / 2^70                                  # 1.0
        gcd(1.5, 3)                                                 # NaN
        integer1.factorof(x, 9)                                     # true
        max(1, x, 2) + min(x) + min(4, x)                           # 9.0
        max(1, NaN)                                                 # NaN
        nums1.rational(1, 0) + 1e99999999999                        # Infinity
        nums1.rational(x, 2) + bigfloat1.bigfloat(x, 2, x)          # 25.5
        piecewise(x > 1, x > 2, false)                              # true
        piecewise(true, x > 2, 5)                                   # 1.0
        piecewise(true, x < 0)                                      # NaN
        piecewise(piecewise(1, x < 0, x + 1), x, 7) + piecewise(8, 0, x * x) # 13.0
        x + sum(x^2, x, 1, x) + product(k, k, 1, 5)                 # 137.0
        sum(sum(j * k, j, 1, k), k, 1, x)                           # 25.0
        sum(k, k, 1, 0) + product(k, k, 2, 1)                       # 1.0
        sum(k, k, 0.5, 2.5)                                         # 3.0
        sum(k, k, 1, NaN)                                           # NaN
        sum(1, k, 1e20, 1e20)                                       # 1.0
        sum(k, k, set1.set(x, -1, 3, 10, 1 + 2))                    # 12.0
        sum(1, k, set1.set(1, NaN))                                 # NaN
        sum(k, k, set1.suchthat(interval1.integer_interval(1, 9), lambda(k, k % 2))) # 25.0
        arith1.sum(interval1.interval(-2, x), arith1.abs)           # 9.0
        lambda(x, y, x - y)(10, x)                                  # 7.0
        lambda(a, lambda(x, a * x)(x + 1))(x * 2)                   # 24.0
        lambda(a, b, b)(x + 1, x + 2) * lambda(a, b, a)(x + 3, x + 4) # 30.0
        lambda(p, p)(x > 0)                                         # true
        lambda(f, lambda(x, f(f(x)))(1))(lambda(y, y + x))          # 7.0
        lambda(f, f(x, 1))(arith1.minus)                            # 2.0
        x < 0 && sum(k, k, 1, INF)                                  # false
        """)
    void gives(String formula, String expected) {
        boolean truth = expected.equals("true") || expected.equals("false");
        double number = truth ? (expected.equals("true") ? 1 : 0) : Double.parseDouble(expected);
        assertThat(Double.valueOf(value(STANDARD, parse(formula)))).isEqualTo(Double.valueOf(number));
        Expr<?> typed = STANDARD.evaluateToExpr(parse(formula), Map.of("x", 3));
        assertThat(typed instanceof FloatValue real ? String.valueOf(real.value()) : ((Symbol<?>) typed).name())
                .isEqualTo(expected);
    }

    @Test
    void sbmlHasTimeAndAvogadro() {
        Expr<?> formula = Phrasebook.standard()
                .read(Terms.math("<apply><times/>"
                        + "<csymbol encoding='text' definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol>"
                        + "<csymbol definitionURL='http://www.sbml.org/sbml/symbols/avogadro'>N</csymbol></apply>"));
        assertThat(STANDARD.evaluate(call(lambda(any("time"), formula), integer(5)), Map.of("time", 2)))
                .isEqualTo(2 * 6.02214179e23);
        assertThat(value(Evaluator.builder().time("x").build(), formula)).isEqualTo(3 * 6.02214179e23);
    }

    @Test
    void functionsAreLambdasOrJava() {
        Evaluator evaluator = Evaluator.builder()
                .function("twice", parse("lambda(f, y, f(f(y)))"))
                .function("shifted", parse("lambda(y, hypot(y, 4) + x)"))
                .function("hypot", Math::hypot)
                .function("half", y -> y / 2)
                .function("digits", 3, values -> 100 * values[0] + 10 * values[1] + values[2])
                .build();
        assertThat(value(evaluator, parse("sum(shifted(3), x, 1, 2)"))).isEqualTo(16);
        assertThat(value(evaluator, parse("twice(lambda(y, twice(half, y)), 32)")))
                .isEqualTo(2);
        assertThat(value(evaluator, parse("digits(1, x, digits(0, 0, x + 1))"))).isEqualTo(134);
        assertThatThrownBy(() -> value(evaluator, parse("half(1, 2)"))).hasMessage("'half' takes 1 argument, not 2");
    }

    @Test
    void symbolsGetMeanings() {
        Expr<?> applied = Exprs.apply(OWN.with(Mathmlattr.CLASS, string("c")), any("x"), integer(2));
        assertThat(value(Evaluator.builder().symbol(OWN, Math::pow).build(), applied))
                .isEqualTo(9);
        assertThat(value(
                        Evaluator.builder()
                                .symbol(OWN, parse("lambda(a, b, a - b)"))
                                .build(),
                        applied))
                .isEqualTo(1);
        assertThat(value(Evaluator.builder().symbol(OWN, parse("x + 1")).build(), times(OWN.asArithmetic(), 2)))
                .isEqualTo(8);
        Evaluator approximating = Evaluator.builder()
                .symbol(Relation1.APPROX, parse("lambda(a, b, abs(a - b) < 1)"))
                .symbol(PI, integer(3))
                .build();
        assertThat(value(approximating, new Chain(Relation1.APPROX, List.of(real(2.5), any("x"), PI)).toExpr()))
                .isEqualTo(1);
    }

    @Test
    void allThatIsMissingIsNamedBeforeAnythingRuns() {
        Evaluator failing = Evaluator.builder()
                .function("first", 0, values -> {
                    throw new AssertionError("it ran");
                })
                .build();
        Expr<?> formula = parse(
                "first() + a + piecewise(1, true, diff(b, x) + g(c) + nums1.i) + sum(k, k, setname1.N) + lambda(y, y)");
        for (Runnable use : List.<Runnable>of(
                () -> failing.evaluate(formula, Map.of("x", 1)), () -> failing.compile(formula, "x"))) {
            assertThatThrownBy(use::run)
                    .isInstanceOf(PhrasebookException.class)
                    .hasMessageContainingAll(
                            "calculus1.diff, nums1.i, arith1.sum over setname1.N, fns1.lambda",
                            "no function is named 'g'",
                            "for 'a', 'b', 'c';");
        }
    }

    @Test
    void recursionIsRefused() {
        Evaluator evaluator = Evaluator.builder()
                .function("f", parse("lambda(n, piecewise(1, n < 1, g(n)))"))
                .function("g", parse("lambda(n, n * f(n - 1))"))
                .symbol(OWN, plus(OWN.asArithmetic(), 1))
                .build();
        assertThatThrownBy(() -> value(evaluator, parse("f(3)")))
                .hasMessageContainingAll("recursive", "limit", "'f' uses 'g' uses 'f'");
        assertThatThrownBy(() -> value(evaluator, OWN)).hasMessageContaining("recursive");
        assertExceeds(Limit.DEPTH, () -> value(STANDARD, parse("lambda(f, f(f))(lambda(f, f(f)))")));
    }

    @Test
    void callsThatMultiplyAreRefused() {
        Evaluator.Builder builder =
                Evaluator.builder().limit(Limit.NODES, 10_000).function("f0", parse("lambda(y, y)"));
        for (int i = 1; i < 60; i++) {
            builder.function("f" + i, parse("lambda(y, f%d(y) + f%1$d(y))".formatted(i - 1)));
        }
        assertThat(value(builder.build(), parse("f10(x)"))).isEqualTo(3 * 1024);
        assertExceeds(Limit.NODES, () -> value(builder.build(), parse("f59(x)")));
    }

    @Test
    void stepsCountOverAllSumsOfOneEvaluation() {
        Evaluator evaluator = Evaluator.builder().limit(Limit.STEPS, 110).build();
        Expr<?> nested = parse("sum(sum(1, j, 1, x), k, 1, 10)");
        CompiledFormula compiled = evaluator.compile(nested, "x");
        assertExceeds(Limit.STEPS, () -> compiled.apply(11));
        assertExceeds(Limit.STEPS, () -> evaluator.evaluate(nested, Map.of("x", 11)));
        assertThat(compiled.apply(10) + compiled.apply(10) + evaluator.evaluate(nested, Map.of("x", 10)))
                .isEqualTo(300);
        assertExceeds(Limit.STEPS, () -> value(STANDARD, parse("product(k, k, 1, 1e9)")));
    }

    private static void assertExceeds(Limit limit, Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit))
                .hasMessageContaining("Evaluator.builder().limit(Limit." + limit);
    }
}
