package dev.phrasebook.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@link Expr#equals}. It does not recurse on deep trees, and compares each pair of shared subtrees only
 * once, which keeps the time linear.
 */
final class Equality {
    /** A tree of up to this many nodes is compared by plain recursion: it cannot be deep, and a cache would not pay. */
    private static final int SMALL = 128;

    private Equality() {}

    static boolean areEqual(Expr<?> left, Expr<?> right) {
        if (left.size() <= SMALL) {
            return compareRecursively(left, right);
        }
        Set<Pair> compared = new HashSet<>();
        Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(left, right)));
        while (!pending.isEmpty()) {
            Pair pair = pending.pop();
            if (!mayBeEqual(pair.left, pair.right)) {
                return false;
            }
            for (int i = 0; i < pair.left.parts.length; i++) {
                Pair children = new Pair(pair.left.parts[i], pair.right.parts[i]);
                if (children.left.size() <= SMALL) {
                    if (!compareRecursively(children.left, children.right)) {
                        return false;
                    }
                } else if (!identical(children.left, children.right) && compared.add(children)) {
                    pending.push(children);
                }
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean identical(Expr<?> left, Expr<?> right) {
        return left == right;
    }

    private static boolean compareRecursively(Expr<?> left, Expr<?> right) {
        if (identical(left, right)) {
            return true;
        }
        if (!mayBeEqual(left, right)) {
            return false;
        }
        for (int i = 0; i < left.parts.length; i++) {
            if (!compareRecursively(left.parts[i], right.parts[i])) {
                return false;
            }
        }
        return true;
    }

    /** Compares two nodes without visiting their children. */
    private static boolean mayBeEqual(Expr<?> left, Expr<?> right) {
        return left.hashCode() == right.hashCode()
                && left.parts.length == right.parts.length
                && left.matchesShallowly(right);
    }

    /** Two nodes to compare. Pairs are equal only if they hold the same instances. */
    private record Pair(Expr<?> left, Expr<?> right) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair that && identical(left, that.left) && identical(right, that.right);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(left) * 31 + System.identityHashCode(right);
        }
    }
}
