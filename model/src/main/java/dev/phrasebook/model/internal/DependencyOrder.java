package dev.phrasebook.model.internal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Orders definitions so that each comes after those that it uses. It does not recurse: one may stand on thousands of others. */
public final class DependencyOrder {
    /** The definitions go round in a circle. */
    @SuppressWarnings("serial")
    public static final class Circle extends IllegalArgumentException {
        private final String path;

        private Circle(String path) {
            super("the definitions go round in a circle: " + path);
            this.path = path;
        }

        /** The names on the circle, as in {@code a -> b -> a}. */
        public String path() {
            return path;
        }
    }

    /** A definition that waits for those that it uses. */
    private record Frame<K>(K key, Iterator<K> uses) {}

    private DependencyOrder() {}

    /**
     * Lists all that the root needs, and then the root.
     *
     * @param uses gives what a definition uses directly, apart from what the caller has dealt with already
     * @param names gives what a message calls a definition
     * @throws Circle if the definitions go round in a circle
     */
    public static <K> List<K> of(K root, Function<K, ? extends Collection<K>> uses, Function<K, String> names) {
        Set<K> ordered = new LinkedHashSet<>();
        Deque<Frame<K>> path =
                new ArrayDeque<>(List.of(new Frame<>(root, uses.apply(root).iterator())));
        Set<K> onPath = new LinkedHashSet<>(List.of(root));
        while (!path.isEmpty()) {
            Frame<K> current = path.element();
            if (!current.uses.hasNext()) {
                ordered.add(current.key);
                onPath.remove(path.pop().key);
                continue;
            }
            K used = current.uses.next();
            if (!ordered.contains(used)) {
                if (!onPath.add(used)) {
                    throw new Circle(Stream.concat(onPath.stream().dropWhile(key -> !key.equals(used)), Stream.of(used))
                            .map(names)
                            .collect(Collectors.joining(" -> ")));
                }
                path.push(new Frame<>(used, uses.apply(used).iterator()));
            }
        }
        return List.copyOf(ordered);
    }
}
