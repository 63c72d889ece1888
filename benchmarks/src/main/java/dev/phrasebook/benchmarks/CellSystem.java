package dev.phrasebook.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import example.cell.Model;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * A CellML model as a system of equations whose outputs are the rates of its states, with a repeatable random point
 * near its initial values. The states are the first inputs.
 */
final class CellSystem {
    final List<String> states;
    final List<String> inputs;
    final List<String> outputs;
    final double[] point;

    /** The equations that the rates need, in dependency order. */
    final Map<String, Expr<?>> equations = new LinkedHashMap<>();

    /** The names of the inputs, followed by those of the equations. */
    final List<String> names;

    CellSystem(Path file) throws Exception {
        Model model = new Model(file);
        Set<String> given = new LinkedHashSet<>(model.states);
        given.add(model.time);
        given.addAll(model.initialValues.keySet());
        states = model.states;
        inputs = List.copyOf(given);
        outputs = states.stream().map(state -> state + "'").toList();
        outputs.forEach(output -> add(output, model));
        names = new ArrayList<>(inputs);
        names.addAll(equations.keySet());
        Random random = new Random(1);
        point = inputs.stream()
                .mapToDouble(name -> model.initialValues.getOrDefault(name, 1.25))
                .toArray();
        for (int i = 0; i < states.size(); i++) {
            point[i] = (point[i] == 0 ? 0.01 : point[i]) * random.nextDouble(0.97, 0.99);
        }
    }

    CompiledSystem rates() {
        return Evaluator.standard().compileSystem(equations, inputs, outputs);
    }

    CompiledJacobian jacobian() {
        return Evaluator.standard().compileJacobian(equations, inputs, outputs, states);
    }

    private void add(String name, Model model) {
        if (model.equations.containsKey(name) && !equations.containsKey(name)) {
            Expr<?> formula = requireNonNull(model.equations.get(name));
            formula.freeVariables().forEach(used -> add(used, model));
            equations.put(name, formula);
        }
    }
}
