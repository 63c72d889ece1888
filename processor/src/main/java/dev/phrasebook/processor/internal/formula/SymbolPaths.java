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

/** Follows definitions from one symbol to all that it leads to, and remembers a shortest way to each. */
public final class SymbolPaths {
    private final Tree.Symbol start;

    /** For each symbol that was reached, the one whose definition uses it. */
    private final Map<Tree.Symbol, Tree.Symbol> usedBy = new LinkedHashMap<>();

    /** The function gives the symbols that a symbol's definition uses. */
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

    /** The symbols that the start leads to, nearest first. It is among them only if it leads back to itself. */
    public Set<Tree.Symbol> reached() {
        return usedBy.keySet();
    }

    /** The way to a symbol that was reached: {@code transc1.cot -> transc1.tan -> transc1.sin}. */
    public String pathTo(Tree.Symbol end) {
        Deque<Tree.Symbol> way = new ArrayDeque<>(List.of(end));
        do {
            way.push(Objects.requireNonNull(usedBy.get(way.element())));
        } while (!way.element().equals(start));
        return way.stream().map(Tree.Symbol::label).collect(joining(" -> "));
    }
}
