package dev.phrasebook.internal.system;

import dev.phrasebook.Position;
import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.internal.eval.Evaluation;
import dev.phrasebook.internal.eval.Program;
import dev.phrasebook.internal.eval.Refusals;
import dev.phrasebook.internal.eval.SegmentCompiler;
import dev.phrasebook.internal.eval.Segments;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;

/**
 * Compiles named equations to JVM code. It builds a {@link Graph}, adds {@link Gradients} if a Jacobian is wanted,
 * writes the graph as a {@link Program}, and compiles that to {@link Segments}.
 */
public final class SystemCompiler {
    private final Evaluation evaluation;
    private final Map<String, Expr<?>> equations;
    private final List<String> inputs;
    private final List<String> outputs;

    /**
     * Copies the collections, so that later changes to them have no effect.
     *
     * @throws IllegalArgumentException if an input is named twice, or has an equation
     */
    public SystemCompiler(
            Evaluation evaluation,
            Map<String, ? extends Expr<?>> equations,
            List<String> inputs,
            List<String> outputs) {
        this.evaluation = evaluation;
        this.equations = new HashMap<>(equations);
        this.inputs = List.copyOf(inputs);
        this.outputs = List.copyOf(outputs);
        Refusals.requireDistinct(this.inputs, "input");
        for (String input : this.inputs) {
            if (this.equations.containsKey(input)) {
                throw new IllegalArgumentException(
                        Fault.quote(input) + " is an input and has an equation too; leave out one of the two");
            }
        }
    }

    /** Compiles the values of the outputs. */
    public CompiledSystem values() {
        return new SegmentedSystem(inputs, outputs, compiled(() -> {
            SystemGraph system = new SystemGraph(evaluation, equations, inputs, outputs);
            return GraphWriter.write(system.graph, system.nodesOf(outputs), evaluation.limits(), evaluation.remedies());
        }));
    }

    /**
     * Compiles the derivatives of the outputs with respect to these inputs.
     *
     * @throws IllegalArgumentException if a name is repeated, or is not an input
     */
    public CompiledJacobian jacobian(List<String> by) {
        Refusals.requireDistinct(by, "variable");
        Set<String> known = new HashSet<>(inputs);
        for (String variable : by) {
            if (!known.contains(variable)) {
                throw new IllegalArgumentException(Fault.quote(variable)
                        + " is no input, so nothing can be differentiated by it; add it to the inputs"
                        + (equations.containsKey(variable) ? ", in the place of its equation" : ""));
            }
        }
        List<CompiledJacobian.Entry> entries = new ArrayList<>();
        Segments code = compiled(() -> {
            SystemGraph system = new SystemGraph(evaluation, equations, inputs, outputs);
            List<SortedMap<Integer, Node>> rows = gradients(system, by);
            List<Node> values = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                for (Map.Entry<Integer, Node> entry : rows.get(row).entrySet()) {
                    entries.add(new CompiledJacobian.Entry(row, entry.getKey()));
                    values.add(entry.getValue());
                }
            }
            return GraphWriter.write(system.graph, values, evaluation.limits(), evaluation.remedies());
        });
        return new SegmentedJacobian(inputs, outputs, by, entries, code);
    }

    private List<SortedMap<Integer, Node>> gradients(SystemGraph system, List<String> by) {
        try {
            return Gradients.of(
                    system.nodesOf(outputs), system.nodesOf(by), system.graph, new Slopes(system.graph, evaluation));
        } catch (Slopes.Unknown unknown) {
            throw system.faultAt(unknown.node, String.valueOf(unknown.getMessage()));
        }
    }

    /** Compiles a program. It takes a supplier so that the graph is garbage before the bytecode is written. */
    private Segments compiled(Supplier<Program> program) {
        try {
            return SegmentCompiler.compile(program.get());
        } catch (Fault fault) {
            throw fault.in(Position.UNKNOWN, evaluation.remedies());
        }
    }
}
