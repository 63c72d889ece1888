package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variables;
import dev.phrasebook.rewrite.Rewrites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The values of derivatives, both as formulas and in a compiled Jacobian. */
class DerivativeValuesTest {
    private static final double RELATIVE_TOLERANCE = 1e-13;

    /** The derivative by x at a point: from the formula, and from the Jacobian. */
    private record BothWays(Expr<?> derivative, CompiledSystem jacobian) {
        static BothWays of(Expr<?> formula) {
            return new BothWays(
                    Rewrites.differentiate(formula, "x"),
                    Evaluator.standard()
                            .compileJacobian(Map.of("f", formula), List.of("x", "n"), List.of("f"), List.of("x")));
        }

        List<Double> at(double x, double n) {
            double[] compiled = {99};
            jacobian.apply(new double[] {x, n}, compiled);
            // Adding 0.0 turns -0.0 into 0.0, so that they compare as equal.
            return List.of(Evaluator.standard().evaluate(derivative, Map.of("x", x, "n", n)) + 0.0, compiled[0] + 0.0);
        }
    }

    static Stream<Named<List<String[]>>> formulas() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/values/slopes.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\\|", -1))
                .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(formula -> Named.of(formula.getKey(), formula.getValue()));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void agreeWithMpmath(List<String[]> rows) {
        BothWays ways = BothWays.of(Phrasebook.standard().parse(rows.get(0)[0]));
        List<String> wrong = new ArrayList<>();
        for (String[] row : rows) {
            double expected = Double.parseDouble(row[2]);
            List<Double> values = ways.at(Double.parseDouble(row[1]), 0);
            if (!values.stream()
                    .allMatch(value -> Math.abs(value - expected) <= RELATIVE_TOLERANCE * Math.abs(expected))) {
                wrong.add(String.join(" ", row) + " but got " + values);
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^n                                            | -2 | 3 | 12
            x^n                                            |  0 | 2 | 0
            x^n                                            |  0 | 1 | 1
            n^x                                            |  2 | 0 | 0
            root(x, n)                                     |  2 | 0 | 0
            root(n, x)                                     | -3 | 0.5 | -6
            root(n, x)                                     | -1 | -1 | -1
            root(n, x)                                     |  0 | 0.5 | 0
            root(n, x)                                     |  0 | 1 | 1
            n^x / (1 + n^x)                                |  2 | 0 | 0
            sum(x^k, k, 0, 3)                              |  0 | 0 | 1
            sum(x^(k - 1), k, 1, 3)                        |  0 | 0 | 1
            product(x - k, k, 1, 3)                        |  2 | 0 | -1
            piecewise(1 + x, x == 0, sin(x) / x)           |  0 | 0 | 1
            piecewise(x, x < 1, ln(n) * x)                 |  0 | -1 | 1
            max(1, sqrt(x))                                |  0 | 0 | 0
            max(x, 0)^0.7                                  | -1 | 0 | 0
            max(x, 0)^n                                    | -1 | 0.5 | 0
            sqrt(n * max(x, 0) + max(x - 1, 0))            | -1 | 2 | 0
            sqrt(sum(max(x - k, 0), k, 1, 3))              |  0 | 0 | 0
            asin(min(x, 1))                                |  2 | 0 | 0
            sqrt(piecewise(x, x > 1, 2 * x, x > 0, 0))     | -1 | 0 | 0
            sqrt(floor(x)) + x                             | 0.5 | 0 | 1
            x * sqrt(n) + sqrt(n)                          |  1 | 0 | 0
            sqrt((x > 2) * x)                              |  1 | 0 | 0
            sqrt(floor(x) * x)                             | 0.5 | 0 | 0
            sum(sqrt(k * x), k, 0, 1)                      |  1 | 0 | 0.5
            x^piecewise(2, x < 0, x, x < 1, 2 * x)         | -1.5 | 0 | -3
            x^(max(x, 2) + max(x, 1))                      | -1.5 | 0 | 6.75
            tanh(x)                                        | 1000 | 0 | 0
            """)
    void haveNoNaNThatTheFunctionDoesNotForce(String formula, double x, double n, double expected) {
        assertThat(BothWays.of(Phrasebook.standard().parse(formula)).at(x, n)).containsExactly(expected, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(x)                       | 0 | 1
            max(x, 2 * x)                | 0 | 1
            max(2 * x, x)                | 0 | 2
            min(3 * x, x, 2 * x)         | 0 | 3
            min(1, 3 * x, 2 * x)         | 0 | 3
            floor(x)                     | 1 | 0
            x % 2                        | 2 | 1
            piecewise(x, x <= 1, 5 * x)  | 1 | 1
            piecewise(x, x < 1, 5 * x)   | 1 | 5
            sum(k, k, 1, x)              | 3 | 0
            sqrt(x)                      | 0 | Infinity
            """)
    void atAKinkThePieceThatGivesTheValueCounts(String formula, double x, double expected) {
        assertThat(BothWays.of(Phrasebook.standard().parse(formula)).at(x, 0)).containsExactly(expected, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum({$x, 3 * $x, $x, 1}, lambda[$k -> $k^2 * $x])                             | 121
            product({$x, 3}, lambda[$x -> $x + 1])                                        | 4
            sum(suchthat(1..5, lambda[$k -> $k > $x]), lambda[$k -> $k * $x])             | 12
            product(suchthat({1, 2, 3}, lambda[$k -> $k != 2]), lambda[$k -> $k * $x])    | 12
            sum(1..3, lambda[$j -> product(1..$j, lambda[$k -> $x])])                     | 17
            sum({$x}, lambda[$n -> $n * $n]) * $n                                         | 20
            $x * sum(1..2, abs)                                                           | 3
            sum({$x, -3 * $x}, abs)                                                       | 4
            """)
    void ofSumsAndProductsOverAnyRange(String popcorn, double expected) {
        Expr<?> formula = Terms.popcorn(popcorn.replaceAll("(\\d)\\.\\.([$\\w]+)", "interval1.integer_interval($1, $2)")
                .replace("sum(", "arith1.sum(")
                .replace("product(", "arith1.product(")
                .replace("suchthat(", "set1.suchthat("));
        assertThat(BothWays.of(formula).at(2, 5)).containsExactly(expected, expected);
    }

    @Test
    void everyOperatorThatHasAValueHasADerivative() {
        Set<String> left = new TreeSet<>();
        int tried = 0;
        for (BundledSymbol symbol : BundledSymbol.values()) {
            for (int arity = 1; arity <= 3; arity++) {
                Expr<?> call = Exprs.apply(symbol.symbol(), Collections.nCopies(arity, Variables.any("x")));
                if (hasValue(call)) {
                    tried++;
                    // In a sum, a truth value counts as a number.
                    Expr<?> derivative =
                            Rewrites.differentiate(Exprs.apply(BundledSymbol.ARITH1_PLUS.symbol(), call, call), "x");
                    if (derivative.descendants().anyMatch(Calculus1.DIFF::equals)) {
                        left.add(symbol.symbol().toString());
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(70);
        assertThat(left).containsExactly("arith1.gcd", "arith1.lcm", "integer1.factorial");
    }

    private static boolean hasValue(Expr<?> formula) {
        try {
            Evaluator.standard().evaluate(formula, Map.of("x", 1));
            return true;
        } catch (PhrasebookException refused) {
            return false;
        }
    }
}
