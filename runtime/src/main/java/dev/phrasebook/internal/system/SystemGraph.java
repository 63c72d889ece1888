package dev.phrasebook.internal.system;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.eval.DryRunOutput;
import dev.phrasebook.internal.eval.Evaluation;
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

/**
 * Translates named equations into one {@link Graph}. It adds only the equations that the outputs need, each after those
 * that it uses.
 */
final class SystemGraph {
    final Graph graph = new Graph();

    private final Evaluation evaluation;
    private final Map<String, Expr<?>> equations;
    /** The node of each input, and of each equation that has been added. */
    private final Map<String, Node> nodes = new HashMap<>();

    /** Each equation's name, keyed by the id of the first node that it added. */
    private final NavigableMap<Integer, String> origins = new TreeMap<>();

    /** Each name that is neither an input nor an equation, with its text for the message: {@code 'k' (used by 'a')}. */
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
            // A conditional call reuses an equal unconditional one, but only if that was added earlier. A second pass
            // finds the rest.
            order.forEach(this::add);
        }
    }

    List<Node> nodesOf(List<String> names) {
        return names.stream().map(name -> requireNonNull(nodes.get(name))).toList();
    }

    /** Returns a fault whose message names the first equation that contains this node. */
    Fault faultAt(Node node, String reason) {
        return inEquation(requireNonNull(origins.floorEntry(node.id)).getValue(), new Fault(reason));
    }

    /** Returns the equations that the outputs need, in dependency order. Throws a fault if they form a cycle. */
    private List<String> inOrder(List<String> outputs) {
        List<Optional<String>> order;
        try {
            // The empty Optional is an artificial root, which depends on all the outputs.
            order = DependencyOrder.of(
                    Optional.<String>empty(),
                    user -> user.map(this::namesUsedBy).orElse(outputs).stream()
                            .filter(name -> isEquation(name, user))
                            .map(Optional::of)
                            .toList(),
                    name -> name.orElse(""));
        } catch (DependencyOrder.CycleException cycle) {
            throw new Fault("the equations go round in a circle: " + cycle.path()
                    + "; make one of them an input, such as the state of a differential equation");
        }
        return order.stream().flatMap(Optional::stream).toList();
    }

    /** Whether the name has an equation. If it is not an input either, this records it as missing. */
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

    /**
     * Finds the names that an equation uses, by a dry run. Its free variables would not be enough, since the functions
     * that it calls may have free variables too.
     */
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
                DryRunOutput::new);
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
