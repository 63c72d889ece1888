package dev.phrasebook.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.eval.Operation.Plain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Adds the gradients of some nodes to their graph. A gradient is sparse: it has an entry only for a variable that the node depends on.
 *
 * <p>Only <em>junctions</em> get a gradient: the variables, the results, and the nodes that several junctions need. Every other node
 * belongs to the one junction that needs it. Within a junction the chain rule runs backwards, at one multiplication for each operand
 * however many variables there are. From junction to junction the gradients are carried forwards.
 */
final class Gradients {
    private final Graph graph;
    private final Slopes slopes;

    /** By node id: whether a node's derivative by some variable can be nonzero. */
    private final BitSet varies = new BitSet();

    /** By node id: the junction that the node belongs to, which may be itself; or null if no result needs its derivative. */
    private final @Nullable Node[] junctions;

    /** By junction: its entry for each variable, by the variable's place in the list. */
    private final Map<Node, SortedMap<Integer, Partial>> gradients = new HashMap<>();

    private Gradients(Graph graph, Slopes slopes) {
        this.graph = graph;
        this.slopes = slopes;
        this.junctions = new Node[graph.size()];
    }

    /**
     * For each result, the derivatives that can be nonzero, by the place of their variable.
     *
     * @throws Slopes.Unknown for the first function on the way that has no derivative
     */
    static List<SortedMap<Integer, Node>> of(List<Node> results, List<Node> variables, Graph graph, Slopes slopes) {
        Gradients all = new Gradients(graph, slopes);
        all.markWhatVaries(variables);
        all.byJunction(results).forEach(all::differentiate);
        List<SortedMap<Integer, Node>> rows = new ArrayList<>();
        for (Node result : results) {
            SortedMap<Integer, Node> row = new TreeMap<>();
            all.gradientOf(result).forEach((variable, partial) -> row.put(variable, partial.toNode(graph)));
            rows.add(row);
        }
        return rows;
    }

    private void markWhatVaries(List<Node> variables) {
        for (int i = 0; i < variables.size(); i++) {
            varies.set(variables.get(i).id);
            gradients.put(variables.get(i), new TreeMap<>(Map.of(i, Partial.one(graph))));
        }
        for (int id = 0; id < junctions.length; id++) {
            Node node = graph.node(id);
            for (int i = 0; i < node.operands().size() && !varies.get(id); i++) {
                varies.set(id, passesOn(node, i));
            }
        }
    }

    private boolean passesOn(Node node, int operand) {
        return varies.get(node.operand(operand).id) && !slopes.isFlat(node, operand);
    }

    /** The nodes of each junction from the last to the first, with the junctions themselves in the order of the graph. */
    private Iterable<List<Node>> byJunction(List<Node> results) {
        results.stream().filter(result -> varies.get(result.id)).forEach(result -> junctions[result.id] = result);
        SortedMap<Integer, List<Node>> members = new TreeMap<>();
        for (int id = junctions.length - 1; id >= 0; id--) {
            Node node = graph.node(id);
            if (junctions[id] == null || gradients.containsKey(node)) {
                continue;
            }
            // The chain rule does not run into a loop: its derivative is a loop over the derivative of its term.
            Node junction = node.isLoop() ? node : requireNonNull(junctions[id]);
            junctions[id] = junction;
            members.computeIfAbsent(junction.id, first -> new ArrayList<>()).add(node);
            for (int i = 0; i < node.operands().size(); i++) {
                if (passesOn(node, i)) {
                    Node operand = node.operand(i);
                    Node other = junctions[operand.id];
                    boolean isOwn = !node.isLoop()
                            && !gradients.containsKey(operand)
                            && (other == null || other.equals(junction));
                    junctions[operand.id] = isOwn ? junction : operand;
                }
            }
        }
        return members.values();
    }

    private void differentiate(List<Node> members) {
        Node junction = members.get(0);
        SortedMap<Integer, Partial> gradient = new TreeMap<>();
        if (junction.isLoop()) {
            gradientOf(junction.operand(1))
                    .forEach((variable, ofTerm) -> gradient.put(variable, ofLoop(junction, ofTerm)));
        } else {
            slopesByOtherJunctions(members).forEach((other, slope) -> {
                SortedMap<Integer, Partial> ofOther = gradientOf(other);
                Partial factor = ofOther.size() > 1 ? slope.withFactorInValue(graph) : slope;
                ofOther.forEach((variable, partial) -> add(gradient, variable, factor.times(partial, graph)));
            });
        }
        gradient.replaceAll((variable, partial) -> partial.withFactorInValue(graph));
        gradients.put(junction, gradient);
    }

    /** Runs the chain rule backwards from a junction through its members. What is left are the junctions that those use. */
    private Map<Node, Partial> slopesByOtherJunctions(List<Node> members) {
        Map<Node, Partial> byNode = new LinkedHashMap<>();
        byNode.put(members.get(0), Partial.one(graph));
        for (Node member : members) {
            Partial byMember = byNode.remove(member);
            for (int i = 0; byMember != null && i < member.operands().size(); i++) {
                if (passesOn(member, i)) {
                    add(byNode, member.operand(i), byMember.times(slopes.of(member, i), graph));
                }
            }
        }
        return byNode;
    }

    private Partial ofLoop(Node loop, Partial ofTerm) {
        Node index = loop.operand(0);
        Node value = loop.operation == Plain.SUM
                ? graph.add(Plain.SUM, index, ofTerm.toNode(graph))
                : graph.add(Plain.PRODUCT_DERIVATIVE, index, loop.operand(1), ofTerm.toNode(graph));
        Node inSomeTurn = ofTerm.when().equals(graph.one)
                ? graph.one
                : graph.add(Plain.SUM, index, graph.choice(ofTerm.when(), graph.one, graph.zero));
        return new Partial(inSomeTurn, 1, value);
    }

    private <K> void add(Map<K, Partial> sums, K key, Partial term) {
        if (!term.isZero()
                && sums.merge(key, term, (sum, more) -> sum.plus(more, graph)).isZero()) {
            sums.remove(key);
        }
    }

    private SortedMap<Integer, Partial> gradientOf(Node junction) {
        SortedMap<Integer, Partial> gradient = gradients.get(junction);
        return gradient == null ? new TreeMap<>() : gradient;
    }
}
