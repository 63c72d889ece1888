package dev.phrasebook.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Structural equality, without recursion on deep trees, and in linear time on shared ones. */
final class Equality {
    /** Up to this size a tree is too small to be deep, or to gain from remembering what was compared. */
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

    private static boolean mayBeEqual(Expr<?> left, Expr<?> right) {
        return left.hashCode() == right.hashCode()
                && left.parts.length == right.parts.length
                && left.matchesShallowly(right);
    }

    /** Two nodes, told from others by identity. */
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
