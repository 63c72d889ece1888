package dev.phrasebook.internal.system;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The condition under which a node must be computed. In {@code c ? a : b}, the nodes that only a uses have the guard "c
 * is true". Nested choices make a tree of guards, and a guard holds only if its outer guard holds too.
 */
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

    /** Returns the root of a new tree of guards, which always holds. */
    static Guard always(Graph graph) {
        return new Guard(null, graph.one, true);
    }

    boolean isAlways() {
        return outer == null;
    }

    /** The enclosing guard. It must not be called on the root. */
    Guard outer() {
        return requireNonNull(outer);
    }

    /** Returns the guard for one branch of a choice that has this guard. Equal branches get the same object. */
    Guard within(Node inner, boolean innerTruth) {
        return (innerTruth ? ifTrue : ifFalse).computeIfAbsent(inner, absent -> new Guard(this, inner, innerTruth));
    }

    /** Returns the nearest common ancestor of the two guards, which holds whenever either of them does. */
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
