package dev.phrasebook.internal.system;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a node is needed: if a condition has a certain truth, and the guard of the choice that it belongs to holds too. */
final class Guard implements Schedule.Item {
    final Node condition;
    final boolean truth;

    private final @Nullable Guard outer;
    private final int depth;
    private final Map<Node, Guard> ifTrue = new HashMap<>();
    private final Map<Node, Guard> ifFalse = new HashMap<>();

    private Guard(@Nullable Guard outer, Node condition, boolean truth) {
        this.outer = outer;
        this.condition = condition;
        this.truth = truth;
        this.depth = outer == null ? 0 : outer.depth + 1;
    }

    /** The root of a new tree of guards. */
    static Guard always(Graph graph) {
        return new Guard(null, graph.one, true);
    }

    boolean isAlways() {
        return outer == null;
    }

    /** The root has none. */
    Guard outer() {
        return requireNonNull(outer);
    }

    /** The guard of one case of a choice that has this guard. Equal cases get the same object. */
    Guard within(Node inner, boolean innerTruth) {
        return (innerTruth ? ifTrue : ifFalse).computeIfAbsent(inner, absent -> new Guard(this, inner, innerTruth));
    }

    /** The innermost guard around both, which holds whenever either does. */
    Guard or(Guard other) {
        Guard mine = this;
        Guard theirs = other;
        while (!mine.equals(theirs) && !mine.isAlways() && !theirs.isAlways()) {
            if (mine.depth > theirs.depth) {
                mine = mine.outer();
            } else {
                theirs = theirs.outer();
            }
        }
        return theirs.isAlways() ? theirs : mine;
    }
}
