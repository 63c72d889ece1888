package dev.phrasebook;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.phrasebook.eval.CompiledFormula;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is promised of compiled code, whether it is one method or many. */
class CompiledFormulaTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    private static final Evaluator EVALUATOR =
            Evaluator.builder().function("third", 3, values -> values[2]).build();

    /**
     * Builds a sum of {@code terms} terms inside a call, a piecewise and a loop. For x above 0 its value is
     * {@code 3 * terms * x}.
     */
    private static Expr<?> formula(int terms) {
        return Phrasebook.standard()
                .parse("sum(piecewise(third(1, 2, plus(" + "abs(x), ".repeat(terms) + "0)), x > 0, -1), k, 1, 3)");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 98, 99, 100, 300, 400, 780, 20_000})
    void jumpsCrossFromOneMethodToAnother(int terms) {
        CompiledFormula compiled = EVALUATOR.compile(formula(terms), "x");
        assertThat(compiled.apply(2)).isEqualTo(6 * terms);
        assertThat(compiled.apply(-2)).isEqualTo(-3);
        assertThatThrownBy(() -> compiled.apply(1, 2)).hasMessage("expected a value for each of [x], but got 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 2_000})
    void isSharedByThreadsAndAllocatesNothing(int terms) {
        CompiledFormula compiled = EVALUATOR.compile(formula(terms), "x");
        assertThat(IntStream.range(1, 2_000)
                        .parallel()
                        .filter(x -> compiled.apply(x) != 3.0 * terms * x)
                        .count())
                .isZero();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] arguments = {2};
        double total = compiled.apply(arguments);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 1; i < 5_000; i++) {
            total += compiled.apply(arguments);
        }
        // The JVM itself may allocate a little, but any object for each call would take 16 bytes.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(5_000);
        assertThat(total).isEqualTo(5_000 * 6.0 * terms);
    }

    @Test
    void javaCodeMayCallTheFormulaAgain() {
        CompiledFormula[] self = new CompiledFormula[1];
        Evaluator evaluator = Evaluator.builder()
                .function("again", 1, n -> self[0].apply(n[0] - 1) + n[0])
                .build();
        self[0] = evaluator.compile(
                Phrasebook.standard().parse("x * 10 + piecewise(again(x), x > 0, 0)" + " + 0".repeat(2_000)), "x");
        assertThat(self[0].apply(3)).isEqualTo(66);
    }

    @Test
    void manyConstantsAndVariablesFit() {
        List<String> names = IntStream.range(0, 70_000).mapToObj(i -> "v" + i).toList();
        Expr<?> sum = plus(IntStream.range(0, names.size())
                .mapToObj(i -> times(i, numeric(names.get(i))))
                .toList());
        double[] twos = DoubleStream.generate(() -> 2).limit(names.size()).toArray();
        assertThat(EVALUATOR.compile(sum, names).apply(twos)).isEqualTo(70_000.0 * 69_999);
    }

    @Test
    void aDeepFormulaGivesItsValueOnASmallStackAndOnTheCallersThread() throws Exception {
        Set<String> threads = new HashSet<>();
        Evaluator evaluator = Evaluator.builder()
                .function("f", value -> {
                    threads.add(Thread.currentThread().getName());
                    return value;
                })
                .build();
        List<UnaryOperator<Expr<? extends Sort.Arithmetic>>> levels = List.of(
                inner -> plus(abs(integer(1)), inner),
                inner -> plus(call(function("f"), inner), 1),
                inner -> call(lambda(X, inner), plus(X, 1)),
                inner -> sum(plus(inner, 1), numeric("k"), 1, 1),
                inner -> when(lt(0, inner, INFINITY), integer(10_001))
                        .otherwise(0)
                        .asArithmetic());
        for (UnaryOperator<Expr<? extends Sort.Arithmetic>> level : levels) {
            Expr<?> deep = Stream.<Expr<? extends Sort.Arithmetic>>iterate(X, level)
                    .skip(10_000)
                    .findFirst()
                    .orElseThrow();
            FutureTask<List<Double>> task = new FutureTask<>(() -> List.of(
                    evaluator.evaluate(deep, Map.of("x", 1)),
                    evaluator.compile(deep, "x").apply(1)));
            new Thread(null, task, "small", 256 * 1024).start();
            assertThat(task.get()).containsExactly(10_001.0, 10_001.0);
        }
        assertThat(threads).containsExactly("small");
    }

    @Test
    void theCodeIsCollectedWithTheFormula() {
        WeakReference<Class<?>> code = new WeakReference<>(usedOnce());
        for (int i = 0; i < 20 && code.get() != null; i++) {
            System.gc();
        }
        assertThat(code.get()).isNull();
    }

    private static Class<?> usedOnce() {
        CompiledFormula compiled = EVALUATOR.compile(formula(1), "x");
        assertThat(compiled.apply(1)).isEqualTo(3);
        assertThat(compiled.getClass().isHidden()).isTrue();
        return compiled.getClass();
    }

    @Test
    void anyNameIsOnlyAName() {
        List<String> names = List.of("<init>", "a;b/c[", "", "\0".repeat(70_000));
        CompiledFormula compiled =
                EVALUATOR.compile(plus(names.stream().map(name -> numeric(name)).toList()), names);
        assertThat(compiled.apply(1, 2, 3, 4)).isEqualTo(10);
        assertThat(compiled.parameters()).isEqualTo(names);
        assertThatThrownBy(() -> EVALUATOR.compile(X, "x", "x")).hasMessageContaining("'x' is named twice");
    }
}
