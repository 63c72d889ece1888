package dev.phrasebook.math.internal;

import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Whether a construct's {@code match} method ignores attributions on its scaffolding: the lambdas, lists and intervals
 * that hold its terms together. The method calls {@link #open} on each such node, so no other code needs to know which
 * nodes those are.
 */
public enum Matching {
    /** An attributed node is not looked into, since the construct could not put the attribution back. */
    EXACT,
    /** Attributions on scaffolding are dropped. */
    THROUGH_ATTRIBUTIONS;

    /** Removes the attributions around the node and on its head, or under {@link #EXACT} returns the node unchanged. */
    public Expr<?> open(Expr<?> node) {
        if (this == EXACT) {
            return node;
        }
        Expr<?> target = Attribution.strip(node);
        return LeadingSymbol.headOf(target) instanceof Attribution<?> head
                ? withHead(target, Attribution.strip(head))
                : target;
    }

    /** Returns a copy of an application or binding with another head or binder. */
    public static Expr<?> withHead(Expr<?> node, Expr<?> head) {
        List<Expr<?>> children = new ArrayList<>(node.children());
        children.set(0, head);
        return node.withChildren(children);
    }

    /** Wraps the replacement in all the attributions that are around the original, in the same order. */
    public static Expr<?> withAttributionsOf(Expr<?> original, Expr<?> replacement) {
        Deque<Attribution<?>> layers = new ArrayDeque<>(0);
        for (Expr<?> inner = original; inner instanceof Attribution<?> layer; inner = layer.target()) {
            layers.push(layer);
        }
        Expr<?> result = replacement;
        for (Attribution<?> layer : layers) {
            result = Exprs.attribute(result, layer.pairs());
        }
        return result;
    }
}
