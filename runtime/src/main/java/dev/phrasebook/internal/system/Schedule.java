package dev.phrasebook.internal.system;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.eval.SegmentLayout;
import dev.phrasebook.model.internal.DependencyOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders the nodes that some results need, either outside all loops or in the body of one loop. A node that is needed
 * in only one branch of a choice gets a {@link Guard}, so that it is skipped unless that branch is taken.
 */
final class Schedule {
    /** A node to compute, or a guard to evaluate before the nodes that it guards. */
    sealed interface Item permits Node, Guard {}

    /**
     * Items are reordered only within windows of this size, so that most values are still used in the segment that
     * computes them.
     */
    private static final int WINDOW = 2 * SegmentLayout.STEPS_IN_SEGMENT;

    private final @Nullable Node index;
    private final Map<Node, List<Node>> neededByLoops;
    private final Map<Node, Guard> guards = new HashMap<>();
    private final List<Item> items;

    /**
     * Schedules the nodes that the results need.
     *
     * @param index the index of the loop whose body to schedule, or null for the code outside all loops. Nodes that do
     *     not depend on it are assumed to be computed already
     * @param neededByLoops a cache of the nodes that each loop needs, shared by all schedules of one graph
     */
    Schedule(Graph graph, List<Node> results, @Nullable Node index, Map<Node, List<Node>> neededByLoops) {
        this.index = index;
        this.neededByLoops = neededByLoops;
        Guard always = Guard.always(graph);
        List<Node> nodes = new ArrayList<>(reachedFrom(results, index));
        nodes.removeIf(node -> !isComputedHere(node));
        nodes.sort(Comparator.comparingInt(node -> -node.id));
        results.forEach(result -> guards.put(result, always));
        nodes.forEach(this::guardOperands);
        List<Item> order = DependencyOrder.<Item>of(
                always, item -> item.equals(always) ? computedHere(results) : neededBy(item), Object::toString);
        this.items = new ArrayList<>(order.subList(0, order.size() - 1));
        for (int from = 0; from < items.size(); from += WINDOW) {
            groupSlowCalls(items.subList(from, Math.min(items.size(), from + WINDOW)));
        }
    }

    /** The nodes and guards in order. Each comes after everything that it needs. */
    List<Item> items() {
        return items;
    }

    Guard guardOf(Node node) {
        return requireNonNull(guards.get(node));
    }

    /**
     * Sorts items into rounds: all the arithmetic that can be done, then all the calls such as {@code exp} that this
     * makes possible, and so on. The CPU overlaps consecutive independent calls, which saves a seventh of the time.
     */
    private void groupSlowCalls(List<Item> window) {
        Map<Item, Integer> rounds = new HashMap<>();
        for (Item item : window) {
            int round = 0;
            for (Item needed : neededBy(item)) {
                round = Math.max(round, rounds.getOrDefault(needed, 0));
            }
            // Arithmetic has the even rounds, and calls the odd ones.
            boolean isCall = item instanceof Node node && node.isSlowCall();
            rounds.put(item, isCall ? round + 1 + round % 2 : round + round % 2);
        }
        window.sort(Comparator.comparing(item -> requireNonNull(rounds.get(item))));
    }

    /** Passes a node's guard on to its operands. An operand with several users gets a guard that covers them all. */
    private void guardOperands(Node node) {
        Guard guard = guardOf(node);
        List<Node> operands = operandsOf(node);
        for (int i = 0; i < operands.size(); i++) {
            boolean isCase = node.operation == Operation.Plain.CHOICE && i > 0;
            guards.merge(operands.get(i), isCase ? guard.within(operands.get(0), i == 1) : guard, Guard::or);
        }
    }

    private List<Item> neededBy(Item item) {
        if (item instanceof Guard guard) {
            List<Item> needed = computedHere(List.of(guard.condition));
            if (!guard.outer().isAlways()) {
                needed.add(0, guard.outer());
            }
            return needed;
        }
        List<Item> needed = computedHere(operandsOf((Node) item));
        Guard guard = guardOf((Node) item);
        if (!guard.isAlways()) {
            needed.add(0, guard);
        }
        return needed;
    }

    private List<Item> computedHere(List<Node> nodes) {
        List<Item> here = new ArrayList<>(nodes.size() + 1);
        for (Node node : nodes) {
            if (isComputedHere(node)) {
                here.add(node);
            }
        }
        return here;
    }

    /**
     * Whether this schedule computes the node. Constants, inputs, indices and the nodes of other loops need no step.
     */
    private boolean isComputedHere(Node node) {
        return Objects.equals(node.index, index)
                && !node.isIndex()
                && !node.operands().isEmpty();
    }

    /**
     * Returns the nodes to compute before this one. For a loop, those are its range and the outer nodes that its body
     * uses.
     */
    private List<Node> operandsOf(Node node) {
        if (!node.isLoop()) {
            return node.operands();
        }
        List<Node> needed = neededByLoops.get(node);
        if (needed == null) {
            Node own = node.operand(0);
            needed = new ArrayList<>(own.operands());
            needed.addAll(reachedFrom(node.operands(), own));
            needed.removeIf(used -> own.equals(used.index));
            neededByLoops.put(node, needed);
        }
        return needed;
    }

    /** Returns the starts and all that they depend on, stopping at the first nodes outside the body of this loop. */
    private Set<Node> reachedFrom(List<Node> starts, @Nullable Node loopIndex) {
        Set<Node> reached = new LinkedHashSet<>(starts);
        Deque<Node> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (Objects.equals(node.index, loopIndex) && !node.isIndex()) {
                for (Node operand : operandsOf(node)) {
                    if (reached.add(operand)) {
                        pending.push(operand);
                    }
                }
            }
        }
        return reached;
    }
}
