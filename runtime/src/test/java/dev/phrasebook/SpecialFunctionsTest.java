package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.eval.CompiledFormula;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Values near zero, at the edges of domains and at large arguments, against those of mpmath. */
class SpecialFunctionsTest {
    /** The largest error allowed, in units in the last place (ulps). */
    private static final int TOLERANCE = 4;

    static Stream<Named<List<String[]>>> functions() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/values/mpmath.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", -1))
                .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(function -> Named.of(function.getKey(), function.getValue()));
    }

    @ParameterizedTest
    @MethodSource("functions")
    void agreesWithMpmath(List<String[]> rows) {
        List<String> names = List.of("a", "b").subList(0, rows.get(0).length - 2);
        Expr<?> call = Phrasebook.standard().parse(rows.get(0)[0] + "(" + String.join(", ", names) + ")");
        CompiledFormula compiled = Evaluator.standard().compile(call, names);
        List<String> wrong = new ArrayList<>();
        for (String[] row : rows) {
            double[] numbers =
                    Stream.of(row).skip(1).mapToDouble(Double::parseDouble).toArray();
            double expected = numbers[names.size()];
            double value = compiled.apply(Arrays.copyOf(numbers, names.size()));
            boolean near = Double.isFinite(expected)
                    ? Math.abs(value - expected) <= TOLERANCE * Math.ulp(expected)
                    : Double.compare(value, expected) == 0;
            if (!near
                    || Double.compare(
                                    value,
                                    Evaluator.standard().evaluate(call, Map.of("a", numbers[0], "b", numbers[1])))
                            != 0) {
                wrong.add(String.join(" ", row) + " but got " + value);
            }
        }
        assertThat(wrong).isEmpty();
    }

    /** Zeros, infinities and poles follow IEEE 754, or the function's limit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        asinh(-0.0)|-0.0
        asinh(-INF)|-Infinity
        acosh(INF)|Infinity
        atanh(-0.0)|-0.0
        atanh(INF)|NaN
        acot(0)|1.5707963267948966
        acot(INF)|0
        asec(INF)|1.5707963267948966
        asec(0)|NaN
        acsc(-INF)|-0.0
        asech(0)|Infinity
        acsch(0)|Infinity
        acoth(0)|NaN
        acoth(INF)|0
        cot(0)|Infinity
        ln(0)|-Infinity
        factorial(-1)|NaN
        factorial(INF)|Infinity
        factorial(18)|6402373705728000
        1^NaN|1
        (-1)^INF|1
        0^0|1
        root(5, 32)|2
        root(5, -INF)|-Infinity
        root(4, 0)|0
        log(5, 125)|3
        log2(2^29)|29
        log10(1000)|3
        """)
    void isExactAtSpecialPoints(String formula, double value) {
        assertThat(Double.valueOf(
                        Evaluator.standard().evaluate(Phrasebook.standard().parse(formula), Map.of())))
                .isEqualTo(Double.valueOf(value));
    }
}
