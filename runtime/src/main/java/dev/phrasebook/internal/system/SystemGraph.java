package dev.phrasebook.internal.system;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.eval.Evaluation;
import dev.phrasebook.internal.eval.NoOutput;
import dev.phrasebook.internal.eval.Operand;
import dev.phrasebook.internal.eval.Output;
import dev.phrasebook.internal.eval.Refusals;
import dev.phrasebook.internal.eval.Translation;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.DependencyOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Named equations as one graph. It takes only those that the outputs need, each after the ones that it uses. */
final class SystemGraph {
    final Graph graph = new Graph();

    private final Evaluation evaluation;
    private final Map<String, Expr<?>> equations;
    private final Map<String, Node> nodes = new HashMap<>();

    /** Which equation added which nodes: each name is under the size that the graph had before that equation. */
    private final NavigableMap<Integer, String> origins = new TreeMap<>();

    /** Each name that is neither an input nor an equation, with the words that report it and its first use. */
    private final Map<String, String> missing = new LinkedHashMap<>();

    /** The inputs must be distinct, and have no equation. */
    SystemGraph(Evaluation evaluation, Map<String, Expr<?>> equations, List<String> inputs, List<String> outputs) {
        this.evaluation = evaluation;
        this.equations = equations;
        inputs.forEach(input -> nodes.put(input, graph.input(nodes.size())));
        List<String> order = inOrder(outputs);
        if (!missing.isEmpty()) {
            throw new Fault("no input or equation gives " + Refusals.firstOf(missing.values())
                    + "; add each to the inputs, or give it an equation");
        }
        order.forEach(this::add);
        if (graph.hasConditionalCall()) {
            // A call in a case reuses an equal unconditional call, but the first pass may meet that one too late.
            order.forEach(this::add);
        }
    }

    List<Node> nodesOf(List<String> names) {
        return names.stream().map(name -> requireNonNull(nodes.get(name))).toList();
    }

    /** A refusal that names the first equation that has this node. */
    Fault faultAt(Node node, String reason) {
        return inEquation(requireNonNull(origins.floorEntry(node.id)).getValue(), new Fault(reason));
    }

    private List<String> inOrder(List<String> outputs) {
        List<Optional<String>> order;
        try {
            // The root is no equation, and stands for all the outputs.
            order = DependencyOrder.of(
                    Optional.<String>empty(),
                    user -> user.map(this::namesUsedBy).orElse(outputs).stream()
                            .filter(name -> isEquation(name, user))
                            .map(Optional::of)
                            .toList(),
                    name -> name.orElse(""));
        } catch (DependencyOrder.Circle circle) {
            throw new Fault("the equations go round in a circle: " + circle.path()
                    + "; make one of them an input, such as the state of a differential equation");
        }
        return order.stream().flatMap(Optional::stream).toList();
    }

    /** Notes the name as missing if it is no input either. */
    private boolean isEquation(String name, Optional<String> user) {
        if (!equations.containsKey(name) && !nodes.containsKey(name)) {
            missing.putIfAbsent(
                    name,
                    Fault.quote(name)
                            + user.map(equation -> " (used by " + Fault.quote(equation) + ")")
                                    .orElse(" (an output)"));
        }
        return equations.containsKey(name);
    }

    /** Finds the names by a dry run. The equation's free variables would miss those of the functions that it calls. */
    private List<String> namesUsedBy(String equation) {
        Set<String> used = new LinkedHashSet<>();
        translate(
                equation,
                name -> {
                    boolean isFunction = !equations.containsKey(name)
                            && !nodes.containsKey(name)
                            && evaluation.definitions().containsKey(Variables.any(name));
                    if (isFunction) {
                        return null;
                    }
                    used.add(name);
                    return Operand.NAN;
                },
                NoOutput::new);
        return List.copyOf(used);
    }

    private void add(String equation) {
        origins.put(graph.size(), equation);
        Translation.Written<GraphBuilder> written = translate(
                equation,
                name -> nodes.containsKey(name) ? GraphBuilder.operandOf(nodes.get(name)) : null,
                () -> new GraphBuilder(graph));
        nodes.put(equation, written.output().nodeOf(written.value()));
    }

    private <O extends Output> Translation.Written<O> translate(
            String equation, Translation.Values values, Supplier<O> outputs) {
        try {
            return evaluation.translate(requireNonNull(equations.get(equation)), values, outputs);
        } catch (Fault fault) {
            throw inEquation(equation, fault);
        }
    }

    private static Fault inEquation(String name, Fault fault) {
        return fault.withContext("in the equation for " + Fault.quote(name));
    }
}
