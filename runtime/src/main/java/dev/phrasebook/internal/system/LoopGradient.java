package dev.phrasebook.internal.system;

import dev.phrasebook.internal.system.Operation.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Differentiates a sum or a product. It adds one loop that accumulates a total for each variable, so that all the
 * derivatives share the work of the loop's body.
 */
final class LoopGradient {
    private LoopGradient() {}

    /** Returns the gradient of a loop, given the gradient of its term. */
    static SortedMap<Integer, Partial> of(Node loop, SortedMap<Integer, Partial> ofTerm, Graph graph) {
        if (ofTerm.isEmpty()) {
            return ofTerm;
        }
        boolean isSum = loop.operation == Plain.SUM;
        List<Node> operands = new ArrayList<>(loop.operands().subList(0, isSum ? 1 : 2));
        List<Node> counted = new ArrayList<>(List.of(loop.operand(0)));
        for (Partial partial : ofTerm.values()) {
            operands.add(partial.toNode(graph));
            counted.add(graph.choice(partial.when(), graph.one, graph.zero));
        }
        Node derivatives = graph.add(isSum ? Plain.SUMS : Plain.PRODUCT_DERIVATIVES, operands.toArray(new Node[0]));
        // A second loop counts the iterations that contribute to each derivative. If there are none, the derivative is
        // exactly 0, like that of a case that is not chosen.
        Node contributingIterations = graph.add(Plain.SUMS, counted.toArray(new Node[0]));
        SortedMap<Integer, Partial> gradient = new TreeMap<>();
        for (int variable : ofTerm.keySet()) {
            Operation total = new Operation.Total(gradient.size());
            gradient.put(
                    variable, new Partial(graph.add(total, contributingIterations), 1, graph.add(total, derivatives)));
        }
        return gradient;
    }
}
