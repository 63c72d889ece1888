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
 * How a construct's matcher looks at its scaffolding: the lambdas, lists and intervals that hold its terms together. A
 * matcher calls {@link #open} on each node that it looks into, so nothing else needs to know which those are.
 */
public enum Matching {
    /** An attribution is in the way, since the construct could not put it back. */
    EXACT,
    /** Attributions on scaffolding are looked through, and dropped. */
    THROUGH_ATTRIBUTIONS;

    /** The node as the matcher should see it: unchanged, or with no attribution around it or on its head. */
    public Expr<?> open(Expr<?> node) {
        if (this == EXACT) {
            return node;
        }
        Expr<?> target = Attribution.strip(node);
        return LeadingSymbol.headOf(target) instanceof Attribution<?> head
                ? withHead(target, Attribution.strip(head))
                : target;
    }

    /** The application or binding with another head. */
    public static Expr<?> withHead(Expr<?> node, Expr<?> head) {
        List<Expr<?>> children = new ArrayList<>(node.children());
        children.set(0, head);
        return node.withChildren(children);
    }

    /** The replacement under all the attributions that stand around the original. */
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
