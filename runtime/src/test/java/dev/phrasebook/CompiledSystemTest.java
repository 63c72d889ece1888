package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is promised of {@code compileSystem}. */
class CompiledSystemTest {
    private final List<Double> calls = new ArrayList<>();

    private final Evaluator evaluator = Evaluator.builder()
            .function("f", value -> {
                calls.add(value);
                return 10 * value;
            })
            .function("scaled", Phrasebook.standard().parse("lambda(u, u * scale)"))
            .limit(Limit.STEPS, 100)
            .build();

    /** Reads {@code a = 1; b = a + x}. */
    static Map<String, Expr<?>> equations(String text) {
        Map<String, Expr<?>> equations = new LinkedHashMap<>();
        for (String line : text.split(";", -1)) {
            String[] sides = line.split("=", 2);
            equations.put(sides[0].strip(), Phrasebook.standard().parse(sides[1]));
        }
        return equations;
    }

    private double y(String equations, double x) {
        double[] out = {99};
        evaluator
                .compileSystem(equations(equations), List.of("x"), List.of("y"))
                .apply(new double[] {x}, out);
        return out[0];
    }

    @Test
    void equationsComeInAnyOrderAndAFunctionMayUseOne() {
        assertThat(y("y = scaled(a); scale = a + 1; a = 2 * x", 3)).isEqualTo(42);
    }

    @Test
    void sbmlsTimeMayHaveAnEquation() {
        double[] out = new double[1];
        Map<String, Expr<?>> equations = equations("t = 2 * x");
        equations.put("y", SbmlSymbols.TIME);
        Evaluator.builder()
                .time("t")
                .build()
                .compileSystem(equations, List.of("x"), List.of("y"))
                .apply(new double[] {4}, out);
        assertThat(out).containsExactly(8);
    }

    @Test
    void aNamedValueIsADoubleThoughItsOwnFormulaIsExact() {
        assertThat(y("y = (2^53 + 1) - 2^53", 0)).isEqualTo(1);
        assertThat(y("y = a - 2^53; a = 2^53 + 1", 0)).isEqualTo(0);
    }

    @Test
    void whatNoOutputNeedsIsNotEvenRead() {
        assertThat(y("y = x; a = f(x); b = c; c = b; d = diff(unknown, t)", 3)).isEqualTo(3);
        assertThat(calls).isEmpty();
    }

    @Test
    void aRepeatedTermIsComputedOnce() {
        assertThat(y("y = a + f(x + 1) + f(x + 1); a = piecewise(f(1 + x), x > 0, 0)", 2))
                .isEqualTo(90);
        assertThat(calls).containsExactly(3.0);
    }

    @Test
    void javaCodeRunsInTheCallAndNotWhileCompiling() {
        CompiledSystem system = evaluator.compileSystem(equations("y = f(2)"), List.of(), List.of("y"));
        assertThat(calls).isEmpty();
        system.apply(new double[0], new double[1]);
        assertThat(calls).containsExactly(2.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = piecewise(f(x), x > 5, 1) + piecewise(f(x), x > 6, 1)
            y = 2 + (x > 5 && f(x) > 0)
            y = 2 + sum(f(x), k, 1, x - 5)
            y = 2 + sum(piecewise(f(k), k > 5, 0), k, 1, x)
            y = piecewise(sum(k, k, 1, 1000 * x), x > 5, 1) + piecewise(sum(k, k, 1, 1000 * x), x > 6, 1)
            y = 2 + sum(sum(j, j, 1, 1000), k, 1, x - 5)
            """)
    void aCaseThatIsNotChosenCallsNoCodeAndRunsNoLoop(String equations) {
        assertThat(y(equations, 3)).isEqualTo(2);
        assertThat(calls).isEmpty();
    }

    @Test
    void eachOutermostLoopHasTheWholeLimitAndAFailureWritesNothing() {
        CompiledSystem system = evaluator.compileSystem(
                equations("a = sum(k, k, 1, x); b = sum(1, k, 1, x)"), List.of("x"), List.of("x", "a", "b"));
        double[] out = new double[3];
        system.apply(new double[] {100}, out);
        assertThatThrownBy(() -> system.apply(new double[] {101}, out)).isInstanceOf(LimitException.class);
        assertThat(out).containsExactly(100, 5050, 100);
    }

    @Test
    void anOutputMayBeAnInputAConstantOrRepeatedAndTheArraysMayBeOne() {
        CompiledSystem system = evaluator.compileSystem(
                equations("c = 1 < 2; s = a + b"), List.of("a", "b", "unused", "too"), List.of("s", "a", "c", "s"));
        double[] both = {2, 3, 0, 0};
        system.apply(both, both);
        assertThat(both).containsExactly(5, 2, 1, 5);
        assertThat(system.inputs()).containsExactly("a", "b", "unused", "too");
        assertThat(system.outputs()).containsExactly("s", "a", "c", "s");
        evaluator.compileSystem(Map.of(), List.of(), List.of()).apply(new double[0], new double[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y = a; a = b + 1; b = 2 * a | the equations go round in a circle: a -> b -> a; make one of them an input, such as the state of a differential equation
            y = y + 1                   | the equations go round in a circle: y -> y; make one of them an input, such as the state of a differential equation
            y = a + k; a = scaled(k)    | no input or equation gives 'k' (used by 'y'), 'scale' (used by 'a'); add each to the inputs, or give it an equation
            z = x                       | no input or equation gives 'y' (an output); add each to the inputs, or give it an equation
            y = a; a = diff(x, x)       | in the equation for 'a': no numeric meaning is known for calculus1.diff
            y = f(x, x)                 | in the equation for 'y': 'f' takes 1 argument, not 2
            """)
    void aRefusalNamesTheEquations(String equations, String reason) {
        assertThatThrownBy(() -> y(equations, 0))
                .isInstanceOfSatisfying(
                        PhrasebookException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    @Test
    void wrongListsAndArraysAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> y("y = 1; x = 2", 0))
                .withMessage("'x' is an input and has an equation too; leave out one of the two");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> evaluator.compileSystem(Map.of(), List.of("x", "x"), List.of()))
                .withMessage("the input 'x' is named twice");
        CompiledSystem system = evaluator.compileSystem(equations("y = x"), List.of("x"), List.of("y"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.apply(new double[2], new double[1]))
                .withMessage("the first array must have the length 1, one for each input, but has 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.apply(new double[1], new double[2]))
                .withMessage("the second array must have the length 1, one for each output, but has 2");
    }

    @Test
    void isSharedByThreadsAndAllocatesNothing() {
        Map<String, Expr<?>> equations = equations("y = sum(third(1, 2, a300), k, 1, 3); a0 = x");
        IntStream.range(0, 300).forEach(i -> equations.putAll(equations("a%d = abs(a%d) + x".formatted(i + 1, i))));
        CompiledSystem system = Evaluator.builder()
                .function("third", 3, values -> values[2])
                .build()
                .compileSystem(equations, List.of("x"), List.of("y"));
        assertThat(IntStream.range(1, 2_000).parallel().filter(x -> {
                    double[] out = new double[1];
                    system.apply(new double[] {x}, out);
                    return out[0] != 903.0 * x;
                }))
                .isEmpty();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] in = {2};
        double[] out = new double[1];
        system.apply(in, out);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 5_000; i++) {
            system.apply(in, out);
        }
        // The JVM itself may allocate a little, but any object for each call would take 16 bytes.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(5_000);
    }

    @Test
    void longChainsAndDeepFormulasFitOnASmallStack() throws Exception {
        Map<String, Expr<?>> equations = new HashMap<>(equations("a0 = x"));
        IntStream.range(0, 5_000).forEach(i -> equations.putAll(equations("a%d = a%d + x".formatted(i + 1, i))));
        equations.putAll(equations("deep = " + "abs(x + ".repeat(2_000) + "a5000" + ")".repeat(2_000)));
        equations.putAll(equations("loops = " + "sum(x + ".repeat(150) + "deep" + ", k, 1, 1)".repeat(150)));
        equations.putAll(equations("y = piecewise("
                + String.join(
                        "",
                        IntStream.range(0, 2_000)
                                .mapToObj("exp(x * %1$d), x < -%1$d, "::formatted)
                                .toList())
                + "loops)"));
        FutureTask<double[]> task = new FutureTask<>(() -> {
            double[] value = {2};
            double[] slope = {2};
            Evaluator.standard()
                    .compileSystem(equations, List.of("x"), List.of("y"))
                    .apply(value, value);
            Evaluator.standard()
                    .compileJacobian(equations, List.of("x"), List.of("y"), List.of("x"))
                    .apply(slope, slope);
            return new double[] {value[0], slope[0]};
        });
        new Thread(null, task, "small", 256 * 1024).start();
        assertThat(task.get()).containsExactly(2 * 7_151, 7_151);
    }
}
