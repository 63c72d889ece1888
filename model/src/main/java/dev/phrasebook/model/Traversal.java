package dev.phrasebook.model;

import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Walks and rewrites trees. */
final class Traversal {
    private final UnaryOperator<Expr<?>> rule;
    private final IdentityHashMap<Expr<?>, Expr<?>> done = new IdentityHashMap<>();

    private Traversal(UnaryOperator<Expr<?>> rule) {
        this.rule = rule;
    }

    static Stream<Expr<?>> preorder(Expr<?> root) {
        Deque<Expr<?>> pending = new ArrayDeque<>(List.of(root));
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<Expr<?>>(
                        Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    @Override
                    public boolean tryAdvance(Consumer<? super Expr<?>> action) {
                        Expr<?> next = pending.poll();
                        if (next == null) {
                            return false;
                        }
                        for (int i = next.parts.length - 1; i >= 0; i--) {
                            pending.push(next.parts[i]);
                        }
                        action.accept(next);
                        return true;
                    }
                },
                false);
    }

    static Expr<?> rewrite(Expr<?> root, UnaryOperator<Expr<?>> rule) {
        return DeepStack.call(root.depth(), () -> new Traversal(rule).rewrite(root));
    }

    private Expr<?> rewrite(Expr<?> node) {
        if (node.parts.length == 0) {
            return rule.apply(node);
        }
        Expr<?> result = done.get(node);
        if (result == null) {
            result = rule.apply(mapChildren(node, this::rewrite));
            done.put(node, result);
        }
        return result;
    }

    /** The node with the function applied to each child in order; the same node if none changes. */
    static Expr<?> mapChildren(Expr<?> node, UnaryOperator<Expr<?>> function) {
        Expr<?>[] parts = new Expr<?>[node.parts.length];
        boolean changed = false;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = function.apply(node.parts[i]);
            changed |= !Equality.identical(parts[i], node.parts[i]);
        }
        return changed ? Exprs.rebuild(node, parts) : node;
    }
}
