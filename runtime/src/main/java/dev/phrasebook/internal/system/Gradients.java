package dev.phrasebook.internal.system;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates some nodes of a graph (automatic differentiation), by adding nodes for their gradients. A gradient is
 * sparse: it has an entry only for each variable that the node depends on.
 *
 * <p>The graph is divided into <em>regions</em>. Each has one top node, its <em>junction</em>, and the region's other
 * nodes are used only through that. The junctions are the results, the loops and their terms, and every node that two
 * regions use.
 *
 * <p>Within a region the chain rule runs backwards (reverse mode), which costs one multiplication per operand however
 * many variables there are. Between regions it runs forwards, so only junctions and variables have gradients.
 */
final class Gradients {
    /**
     * An upper estimate of the multiplications per node that a separate pass for one result takes. Once a shared pass
     * has cost more than this per node and result, separate passes are cheaper.
     */
    private static final int COST_OF_OWN_PASS = 2;

    private final Graph graph;
    private final Slopes slopes;

    /** How many nodes the graph had before any derivative was added. */
    private final int originalSize;

    /** By node id: whether a node's derivative by some variable can be nonzero. */
    private final BitSet varies = new BitSet();

    private final Map<Node, SortedMap<Integer, Partial>> ofVariables = new HashMap<>();

    /** The gradient of each junction, keyed by the variable's index. */
    private final Map<Node, SortedMap<Integer, Partial>> ofJunctions = new HashMap<>();

    private long multiplications;

    private Gradients(List<Node> variables, Graph graph, Slopes slopes) {
        this.graph = graph;
        this.slopes = slopes;
        this.originalSize = graph.size();
        for (int i = 0; i < variables.size(); i++) {
            varies.set(variables.get(i).id);
            ofVariables.put(variables.get(i), new TreeMap<>(Map.of(i, Partial.one(graph))));
        }
        for (int id = 0; id < originalSize; id++) {
            Node node = graph.node(id);
            for (int i = 0; i < node.operands().size() && !varies.get(id); i++) {
                varies.set(id, variesThrough(node, i));
            }
        }
    }

    /**
     * Returns, for each result, its derivatives that can be nonzero, keyed by the variable's index.
     *
     * @throws Slopes.Unknown if a result depends on a variable through a function that has no derivative
     */
    static List<SortedMap<Integer, Node>> of(List<Node> results, List<Node> variables, Graph graph, Slopes slopes) {
        Gradients gradients = new Gradients(variables, graph, slopes);
        // With few results and many variables, a shared pass can be quadratic. Each result then gets its own pass.
        boolean isInOnePass =
                gradients.pass(results, (long) COST_OF_OWN_PASS * results.size() * gradients.originalSize);
        List<SortedMap<Integer, Node>> rows = new ArrayList<>();
        for (Node result : results) {
            if (!isInOnePass) {
                gradients.pass(List.of(result), Long.MAX_VALUE);
            }
            SortedMap<Integer, Node> row = new TreeMap<>();
            gradients.gradientOf(result).forEach((variable, partial) -> row.put(variable, partial.toNode(graph)));
            rows.add(row);
        }
        return rows;
    }

    /**
     * Computes the gradients of the results. Gives up and returns false if that exceeds the allowed multiplications.
     */
    private boolean pass(List<Node> results, long allowed) {
        ofJunctions.clear();
        multiplications = 0;
        for (List<Node> region : regionsOf(results)) {
            differentiate(region);
            if (multiplications > allowed) {
                return false;
            }
        }
        return true;
    }

    /** Whether the node depends on some variable through this operand. */
    private boolean variesThrough(Node node, int operand) {
        return varies.get(node.operand(operand).id) && !slopes.isFlat(node, operand);
    }

    /**
     * Divides the nodes that the results depend on into regions. A region lists its junction first, and each node
     * before its operands. Each region comes after the regions that it uses.
     */
    private Collection<List<Node>> regionsOf(List<Node> results) {
        @Nullable Node[] junctionOf = new Node[originalSize];
        results.stream().filter(result -> varies.get(result.id)).forEach(result -> junctionOf[result.id] = result);
        SortedMap<Integer, List<Node>> regions = new TreeMap<>();
        for (int id = originalSize - 1; id >= 0; id--) {
            Node node = graph.node(id);
            if (junctionOf[id] == null || ofVariables.containsKey(node)) {
                continue;
            }
            Node junction = node.isLoop() ? node : requireNonNull(junctionOf[id]);
            regions.computeIfAbsent(junction.id, first -> new ArrayList<>()).add(node);
            for (int i = 0; i < node.operands().size(); i++) {
                if (variesThrough(node, i)) {
                    Node operand = node.operand(i);
                    Node other = junctionOf[operand.id];
                    boolean isOnlyUsedHere = !node.isLoop() && (other == null || other.equals(junction));
                    junctionOf[operand.id] = isOnlyUsedHere ? junction : operand;
                }
            }
        }
        return regions.values();
    }

    /** Computes the gradient of a region's junction from the gradients of the junctions and variables that it uses. */
    private void differentiate(List<Node> region) {
        Node junction = region.get(0);
        if (junction.isLoop()) {
            ofJunctions.put(junction, LoopGradient.of(junction, gradientOf(junction.operand(1)), graph));
            return;
        }
        SortedMap<Integer, Partial> gradient = new TreeMap<>();
        slopesByWhatItUses(region).forEach((used, slope) -> {
            SortedMap<Integer, Partial> ofUsed = gradientOf(used);
            Partial factor = ofUsed.size() > 1 ? slope.withFactorInValue(graph) : slope;
            ofUsed.forEach((variable, partial) -> add(gradient, variable, factor.times(partial, graph)));
            multiplications += ofUsed.size();
        });
        gradient.replaceAll((variable, partial) -> partial.withFactorInValue(graph));
        ofJunctions.put(junction, gradient);
    }

    /**
     * Runs the chain rule backwards through a region. Returns the derivative of its junction with respect to each
     * junction and variable that the region uses.
     */
    private Map<Node, Partial> slopesByWhatItUses(List<Node> region) {
        Map<Node, Partial> byNode = new LinkedHashMap<>();
        byNode.put(region.get(0), Partial.one(graph));
        for (Node member : region) {
            Partial byMember = byNode.remove(member);
            for (int i = 0; byMember != null && i < member.operands().size(); i++) {
                if (variesThrough(member, i)) {
                    add(byNode, member.operand(i), byMember.times(slopes.of(member, i), graph));
                }
            }
        }
        return byNode;
    }

    /** Adds a term to the sum under a key, and removes the key if the sum cancels to zero. */
    private <K> void add(Map<K, Partial> sums, K key, Partial term) {
        if (!term.isZero()
                && sums.merge(key, term, (sum, more) -> sum.plus(more, graph)).isZero()) {
            sums.remove(key);
        }
    }

    private SortedMap<Integer, Partial> gradientOf(Node node) {
        SortedMap<Integer, Partial> gradient = ofVariables.getOrDefault(node, ofJunctions.get(node));
        return gradient == null ? new TreeMap<>() : gradient;
    }
}
