package dev.phrasebook.processor.internal.formula;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * A breadth-first search from one symbol through the symbols that definitions use. It finds cycles, and the shortest
 * path to show in a message.
 */
public final class SymbolPaths {
    private final Tree.Symbol start;

    /** For each symbol that was reached, the one whose definition uses it. */
    private final Map<Tree.Symbol, Tree.Symbol> usedBy = new LinkedHashMap<>();

    /**
     * Runs the search.
     *
     * @param uses returns the symbols that a symbol's definition uses directly
     */
    public SymbolPaths(Tree.Symbol start, Function<Tree.Symbol, Collection<Tree.Symbol>> uses) {
        this.start = start;
        Deque<Tree.Symbol> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Tree.Symbol user = pending.remove();
            for (Tree.Symbol used : uses.apply(user)) {
                if (usedBy.putIfAbsent(used, user) == null) {
                    pending.add(used);
                }
            }
        }
    }

    /** Returns the reachable symbols, nearest first. The start is among them only if it is part of a cycle. */
    public Set<Tree.Symbol> reached() {
        return usedBy.keySet();
    }

    /** Returns a shortest path to a reachable symbol: {@code transc1.cot -> transc1.tan -> transc1.sin}. */
    public String pathTo(Tree.Symbol end) {
        Deque<Tree.Symbol> way = new ArrayDeque<>(List.of(end));
        do {
            way.push(Objects.requireNonNull(usedBy.get(way.element())));
        } while (!way.element().equals(start));
        return way.stream().map(Tree.Symbol::label).collect(joining(" -> "));
    }
}
