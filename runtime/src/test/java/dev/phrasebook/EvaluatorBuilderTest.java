package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the builder accepts and refuses, with the examples in the Javadoc of {@link Evaluator}. */
class EvaluatorBuilderTest {
    private static final Symbol<?> OWN = Exprs.symbol("http://example.org/cd", "own", "f");

    private static Expr<?> parse(String infix) {
        return Phrasebook.standard().parse(infix);
    }

    @Test
    void functionsCallEachOtherAndALaterDefinitionWins() {
        Evaluator evaluator = Evaluator.builder()
                .function("square", x -> -1)
                .function("square", parse("lambda(x, x^2)"))
                .function("hypot", Math::hypot)
                .build();
        assertThat(evaluator.evaluate(parse("square(hypot(3, 4))"), Map.of())).isEqualTo(25);
    }

    @Test
    void aFunctionMustBeALambda() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Evaluator.builder().function("f", parse("x^2")))
                .withMessage("the function f must be a lambda, such as lambda(x, x^2)");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 256})
    void anArityOutOfRangeIsRefused(int arity) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Evaluator.builder().function("f", arity, values -> 0))
                .withMessage("a function takes from 0 to 255 arguments, not " + arity);
    }

    @Test
    void javaCodeTakesUpTo255Arguments() {
        Evaluator evaluator =
                Evaluator.builder().function("last", 255, values -> values[254]).build();
        assertThat(evaluator
                        .compile(parse("last(" + "0, ".repeat(254) + "x)"), "x")
                        .apply(7))
                .isEqualTo(7);
    }

    @Test
    void aDerivativeByANegativeArgumentIsRefused() {
        Evaluator.Builder builder =
                Evaluator.builder().function("f", Math::hypot).derivative("f", -1, values -> 0);
        assertThatIllegalArgumentException()
                .isThrownBy(builder::build)
                .withMessage("'f' has no argument -1: it takes 2, and they are counted from 0");
    }

    @Test
    void aJacobianUsesTheDerivativesOfNamesAndSymbols() {
        Evaluator evaluator = Evaluator.builder()
                .function("cube", x -> x * x * x)
                .derivative("cube", x -> 3 * x * x)
                .symbol(OWN, 2, values -> values[0] * values[1])
                .derivative(OWN, 0, values -> values[1])
                .derivative(OWN, 1, values -> values[0])
                .build();
        List<String> inputs = List.of("x", "y");
        Map<String, Expr<?>> equations = Map.of("z", Exprs.apply(OWN, parse("cube(x)"), parse("y")));
        double[] matrix = new double[2];
        evaluator.compileJacobian(equations, inputs, List.of("z"), inputs).apply(new double[] {2, 5}, matrix);
        assertThat(matrix).containsExactly(3 * 4 * 5, 8);
    }

    @Test
    void compiledCodeDescribesItsShape() {
        Map<String, Expr<?>> equations = Map.of("area", parse("w * h"));
        List<String> inputs = List.of("w", "h", "unused");
        List<String> outputs = List.of("area", "h");
        Evaluator evaluator = Evaluator.standard();
        assertThat(evaluator.compile(parse("w * h"), "w", "h")).hasToString("CompiledFormula[w, h]");
        assertThat(evaluator.compileSystem(equations, inputs, outputs))
                .hasToString("CompiledSystem[3 inputs, 2 outputs]");
        assertThat(evaluator.compileJacobian(equations, inputs, outputs, inputs))
                .hasToString("CompiledJacobian[2 by 3, 3 nonzero]");
    }

    @Test
    void anEquationMayPassAFunctionByItsName() {
        Evaluator evaluator = Evaluator.builder()
                .function("twice", parse("lambda(f, y, f(f(y)))"))
                .function("half", y -> y / 2)
                .build();
        double[] out = new double[1];
        evaluator
                .compileSystem(Map.of("a", parse("twice(half, x)")), List.of("x"), List.of("a"))
                .apply(new double[] {12}, out);
        assertThat(out).containsExactly(3);
    }

    @Test
    void oneObjectMayBeAFunctionOfOneArgumentAndOfTwo() {
        class Minus implements DoubleUnaryOperator, DoubleBinaryOperator {
            @Override
            public double applyAsDouble(double x) {
                return -x;
            }

            @Override
            public double applyAsDouble(double x, double y) {
                return x - y;
            }
        }
        Minus minus = new Minus();
        Evaluator evaluator = Evaluator.builder()
                .function("f", (DoubleUnaryOperator) minus)
                .function("g", (DoubleBinaryOperator) minus)
                .build();
        assertThat(evaluator.compile(parse("g(f(x), 1)"), "x").apply(3)).isEqualTo(-4);
    }

    @ParameterizedTest
    @CsvSource({"2.0, 2", "0.00000015, 1.5e-7", "Infinity, INF", "NaN, NaN", "9007199254740994, 9.007199254740994e+15"})
    void aValueIsFormattedInTheFewestDigits(double value, String text) {
        assertThat(Evaluator.format(value)).isEqualTo(text);
    }
}
