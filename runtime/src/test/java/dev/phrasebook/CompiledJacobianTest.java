package dev.phrasebook;

import static dev.phrasebook.CompiledSystemTest.equations;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.eval.CompiledJacobian.Entry;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is promised of {@code compileJacobian}. {@link DerivativeValuesTest} holds its values to mpmath's. */
class CompiledJacobianTest {
    private static final Evaluator EVALUATOR = Evaluator.builder()
            .function("opaque", Math::sin)
            .function("hypot", Math::hypot)
            .derivative("hypot", 0, v -> v[0] / Math.hypot(v[0], v[1]))
            .function("cube", Phrasebook.standard().parse("lambda(u, u^3)"))
            .build();

    /** The derivative of y by x, where p is an input that is held fixed at 4. */
    private static double slope(Evaluator evaluator, String equations, double x) {
        double[] out = {99};
        evaluator
                .compileJacobian(equations(equations), List.of("p", "x"), List.of("y"), List.of("x"))
                .apply(new double[] {4, x}, out);
        return out[0];
    }

    @Test
    void givesTheWholeMatrixOrOnlyWhatCanBeNonzero() {
        CompiledJacobian jacobian = EVALUATOR.compileJacobian(
                equations("u = a * b; v = floor(a) + (b > 0) + c^2; w = piecewise(a, c > 9, 0); none = 7"),
                List.of("a", "b", "c"),
                List.of("u", "none", "v", "w", "b"),
                List.of("c", "b", "a"));
        double[] in = {2, 3, 5};
        double[] matrix = new double[15];
        Arrays.fill(matrix, 99);
        jacobian.apply(in, matrix);
        assertThat(matrix).containsExactly(0, 2, 3, 0, 0, 0, 10, 0, 0, 0, 0, 0, 0, 1, 0);
        assertThat(jacobian.variables()).containsExactly("c", "b", "a");
        assertThat(jacobian.nonzeros())
                .containsExactly(new Entry(0, 1), new Entry(0, 2), new Entry(2, 0), new Entry(3, 2), new Entry(4, 1));
        double[] values = new double[5];
        jacobian.applySparse(in, values);
        assertThat(values).containsExactly(2, 3, 10, 0, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> jacobian.apply(in, values))
                .withMessage("the second array must have the length 15, one for each entry of the matrix, but has 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> jacobian.applySparse(in, matrix))
                .withMessageContaining("length 5, one for each entry that can be nonzero");
    }

    /** Written out, the last equation would have 2^200 nodes. */
    @Test
    void goesThroughTheEquationsWithoutWritingThemOut() {
        Map<String, Expr<?>> equations = equations("a0 = x");
        IntStream.range(0, 200)
                .forEach(i -> equations.putAll(equations("a%d = abs(a%2$d) + a%2$d".formatted(i + 1, i))));
        double[] point = {1};
        EVALUATOR
                .compileJacobian(equations, List.of("x"), List.of("a200"), List.of("x"))
                .apply(point, point);
        assertThat(point).containsExactly(0x1p200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = cube(a); a = 2 * x                             | 216
            y = hypot(x, p)                                    | 0.6
            y = x * floor(opaque(x) + 1) + factorial(p)        | 1
            y = piecewise(x, factorial(x) > 0, 0) + opaque(p)  | 1
            y = piecewise(factorial(x), 1 > 2, x)              | 1
            y = sqrt(a) + x; a = piecewise(x, x > p, 0)        | 1
            y = exp(200 * x) / (1 + exp(200 * x)) < 2          | 0
            """)
    void needsADerivativeOnlyWhereItCounts(String equations, double expected) {
        assertThat(slope(EVALUATOR, equations, 3)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y = 2 * a; a = opaque(x)   | in the equation for 'a': 'opaque' is Java code with no derivative; give one with Evaluator.builder().derivative(...)
            y = hypot(p, x)            | in the equation for 'y': 'hypot' is Java code with no derivative by its argument 1; give one with Evaluator.builder().derivative(...)
            y = a + b; a = x; b = cube(factorial(a)) | in the equation for 'b': no derivative is known for integer1.factorial
            """)
    void aFunctionWithNoDerivativeIsRefusedByName(String equations, String reason) {
        assertThatThrownBy(() -> slope(EVALUATOR, equations, 3))
                .isInstanceOfSatisfying(
                        PhrasebookException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y = sqrt(piecewise(p - 5, p > 5, 0) * 2 * x)",
                "y = sqrt(2 * x * max(x - 5, 0) / x^2)",
                "y = ((p - 4) / x)^(p / 8)",
                "y = a^0.5 + floor(a); a = -(x * (p - 4))",
                "y = sqrt(g * x) + sqrt(g / x) + abs(g * x)^0.7; g = 0",
                "y = sqrt(sum(x, k, 1, p - 4))"
            })
    void aFactorOfZeroOrAnEmptySumUnderARootIsFlat(String equations) {
        assertThat(slope(EVALUATOR, equations, 3)).isZero();
    }

    @Test
    void theRootOfASquareIsNotTakenForFlatAtItsKink() {
        assertThat(slope(EVALUATOR, "y = sqrt(x^2)", 0)).isNaN();
    }

    @Test
    void allVariablesShareTheTurnsOfALoop() {
        List<Double> calls = new ArrayList<>();
        Evaluator evaluator = Evaluator.builder()
                .function("f", u -> u * u)
                .derivative("f", u -> {
                    calls.add(u);
                    return 2 * u;
                })
                .build();
        double[] point = {2, 3};
        evaluator
                .compileJacobian(
                        equations("y = sum(f(k * a * b), k, 1, 2)"), List.of("a", "b"), List.of("y"), List.of("a", "b"))
                .apply(point, point);
        assertThat(point).containsExactly(180, 120);
        assertThat(calls).containsExactly(6.0, 12.0);
    }

    @Test
    void aUsersMeaningOfASymbolCountsInTheEquationsButNotInOurRules() {
        Evaluator evaluator = Evaluator.builder()
                .symbol(Transc1.COS, u -> 5 * u)
                .derivative(Transc1.COS, u -> 5)
                .symbol(Transc1.EXP, Phrasebook.standard().parse("lambda(u, 100 * u)"))
                .build();
        assertThat(slope(evaluator, "y = sin(x) + cos(x) + exp(x)", 0)).isEqualTo(106);
    }

    @Test
    void aUsersDerivativeIsNotCalledInACaseThatIsNotChosen() {
        Evaluator evaluator = Evaluator.builder()
                .function("f", u -> u)
                .derivative("f", u -> {
                    throw new AssertionError("called at " + u);
                })
                .build();
        assertThat(slope(evaluator, "y = piecewise(f(x), x > 5, x) * piecewise(f(x), x > 6, x)", 3))
                .isEqualTo(6);
    }

    @Test
    void onlyInputsCanBeDifferentiatedBy() {
        Map<String, Expr<?>> equations = equations("y = a; a = x");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EVALUATOR.compileJacobian(equations, List.of("x"), List.of("y"), List.of("a")))
                .withMessage("'a' is no input, so nothing can be differentiated by it; add it to the inputs, in the"
                        + " place of its equation");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EVALUATOR.compileJacobian(equations, List.of("x"), List.of("y"), List.of("x", "x")))
                .withMessage("the variable 'x' is named twice");
    }
}
