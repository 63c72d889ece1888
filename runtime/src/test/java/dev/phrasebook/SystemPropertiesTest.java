package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.phrasebook.SystemGenerator.Sample;
import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.Rewrites;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compiled systems against {@code evaluate}, and their Jacobians against {@code differentiate}. */
class SystemPropertiesTest {
    private static final Evaluator WITH_JAVA = Evaluator.builder()
            .function("soft", Math::atan)
            .derivative("soft", u -> 1 / (1 + u * u))
            .function("blend", 3, v -> v[0] * Math.sin(v[1]) - v[2])
            .derivative("blend", 0, v -> Math.sin(v[1]))
            .derivative("blend", 1, v -> v[0] * Math.cos(v[1]))
            .derivative("blend", 2, v -> -1)
            .build();

    private static final Map<String, Expr<?>> SAME_AS_LAMBDAS = Map.of(
            "soft", Phrasebook.standard().parse("lambda(u, atan(u))"),
            "blend", Phrasebook.standard().parse("lambda(u, v, w, u * sin(v) - w)"));

    @Provide
    Arbitrary<Sample> systems() {
        return SystemGenerator.systems();
    }

    @Provide
    Arbitrary<List<Expr<?>>> formulas() {
        return FormulaGenerator.formulas().list().ofSize(25);
    }

    @Property(seed = "26", tries = 80)
    void anyFormulaHasTheValueOfEvaluateToTheLastBit(@ForAll("formulas") List<Expr<?>> formulas) {
        Map<String, Double> point = Map.of("x", 0.7, "y", -2.0, "e", -0.0, "k_1", 3.0);
        List<String> outputs =
                IntStream.range(0, formulas.size()).mapToObj(i -> "f" + i).toList();
        Map<String, Expr<?>> equations =
                IntStream.range(0, formulas.size()).boxed().collect(Collectors.toMap(outputs::get, formulas::get));
        double[] values = new double[outputs.size()];
        Evaluator.standard()
                .compileSystem(equations, FormulaGenerator.NAMES, outputs)
                .apply(FormulaGenerator.NAMES.stream().mapToDouble(point::get).toArray(), values);
        for (int i = 0; i < values.length; i++) {
            assertThat(Double.valueOf(values[i]))
                    .as("%s", formulas.get(i))
                    .isEqualTo(Double.valueOf(Evaluator.standard().evaluate(formulas.get(i), point)));
        }
    }

    @Property(seed = "26", tries = 300)
    void aSystemHasTheValuesOfItsEquationsInTurn(@ForAll("systems") Sample system) {
        double[] values = new double[system.names().size()];
        WITH_JAVA
                .compileSystem(system.equations(), SystemGenerator.INPUTS, system.names())
                .apply(inputsOf(system), values);
        Map<String, Double> known = pointOf(system);
        system.names()
                .forEach(name ->
                        known.put(name, WITH_JAVA.evaluate(system.equations().get(name), known)));
        assertThat(values)
                .containsExactly(system.names().stream().mapToDouble(known::get).toArray());
    }

    @Property(seed = "26", tries = 300)
    void aJacobianHasTheDerivativesOfTheEquationsWrittenOut(@ForAll("systems") Sample system) {
        // With few outputs, more of the equations are differentiated in reverse mode.
        List<String> outputs =
                system.names().subList(system.names().size() / 2, system.names().size());
        List<String> by = List.of("z", "x", "y");
        CompiledJacobian jacobian = WITH_JAVA.compileJacobian(system.equations(), SystemGenerator.INPUTS, outputs, by);
        double[] matrix = new double[outputs.size() * by.size()];
        jacobian.apply(inputsOf(system), matrix);
        Map<String, Expr<?>> definitions = new HashMap<>(system.equations());
        definitions.putAll(SAME_AS_LAMBDAS);
        for (int i = 0; i < matrix.length; i++) {
            Expr<?> whole = Rewrites.inline(system.equations().get(outputs.get(i / by.size())), definitions);
            double expected = Evaluator.standard()
                    .evaluate(Rewrites.differentiate(whole, by.get(i % by.size())), pointOf(system));
            assertThat(expected).isFinite();
            assertThat(matrix[i]).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
        }
    }

    private static double[] inputsOf(Sample system) {
        return system.point().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Map<String, Double> pointOf(Sample system) {
        Map<String, Double> point = new HashMap<>();
        SystemGenerator.INPUTS.forEach(name -> point.put(name, system.point().get(point.size())));
        return point;
    }
}
