package dev.phrasebook.model;

import static java.util.Objects.requireNonNull;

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

/** Implements {@link Expr#descendants} and {@link Expr#rewrite}, without recursion. */
final class Traversal {
    private Traversal() {}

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

    /** Rewrites bottom-up. It uses an explicit stack, so that the rule runs on the caller's thread at any depth. */
    static Expr<?> rewrite(Expr<?> root, UnaryOperator<Expr<?>> rule) {
        IdentityHashMap<Expr<?>, Expr<?>> done = new IdentityHashMap<>();
        Deque<Rebuilding> open = new ArrayDeque<>();
        Rebuilding current = new Rebuilding(root);
        while (true) {
            if (!current.isComplete()) {
                Expr<?> child = current.nextChild();
                Expr<?> known = child.parts.length == 0 ? requireNonNull(rule.apply(child)) : done.get(child);
                if (known != null) {
                    current.add(known);
                } else {
                    open.push(current);
                    current = new Rebuilding(child);
                }
                continue;
            }
            Expr<?> result = rule.apply(current.result());
            if (open.isEmpty()) {
                return result;
            }
            done.put(current.node, result);
            current = open.pop();
            current.add(result);
        }
    }

    /** Applies a function to each child in order. Returns the same node if no child changes. */
    static Expr<?> mapChildren(Expr<?> node, UnaryOperator<Expr<?>> function) {
        Rebuilding rebuilding = new Rebuilding(node);
        while (!rebuilding.isComplete()) {
            rebuilding.add(function.apply(rebuilding.nextChild()));
        }
        return rebuilding.result();
    }

    /** A node whose new children are being collected, one by one. */
    private static final class Rebuilding {
        final Expr<?> node;
        private final Expr<?>[] parts;
        private int count;
        private boolean changed;

        Rebuilding(Expr<?> node) {
            this.node = node;
            this.parts = new Expr<?>[node.parts.length];
        }

        boolean isComplete() {
            return count == parts.length;
        }

        Expr<?> nextChild() {
            return node.parts[count];
        }

        void add(Expr<?> child) {
            changed |= !Equality.identical(child, nextChild());
            parts[count++] = child;
        }

        Expr<?> result() {
            return changed ? Exprs.rebuild(node, parts) : node;
        }
    }
}
