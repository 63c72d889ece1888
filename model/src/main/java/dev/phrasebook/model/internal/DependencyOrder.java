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

/**
 * Sorts definitions topologically, so that each comes after those that it uses. It does not recurse, since a chain of
 * definitions may be thousands long.
 */
public final class DependencyOrder {
    /** Thrown if definitions depend on each other in a cycle. */
    @SuppressWarnings("serial")
    public static final class CycleException extends IllegalArgumentException {
        private final String path;

        private CycleException(String path) {
            super("the definitions go round in a circle: " + path);
            this.path = path;
        }

        /** Returns the names on the cycle, as in {@code a -> b -> a}. */
        public String path() {
            return path;
        }
    }

    /** A definition on the search path, with the dependencies that are still to be visited. */
    private record Frame<K>(K key, Iterator<K> uses) {}

    private DependencyOrder() {}

    /**
     * Lists everything that the root depends on, directly or not, and then the root.
     *
     * @param uses returns the direct dependencies of a definition. It may omit those that the caller has already
     *     handled
     * @param names returns the name of a definition, for the message about a cycle
     * @throws CycleException if the root leads to a cycle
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
                    throw new CycleException(
                            Stream.concat(onPath.stream().dropWhile(key -> !key.equals(used)), Stream.of(used))
                                    .map(names)
                                    .collect(Collectors.joining(" -> ")));
                }
                path.push(new Frame<>(used, uses.apply(used).iterator()));
            }
        }
        return List.copyOf(ordered);
    }
}
