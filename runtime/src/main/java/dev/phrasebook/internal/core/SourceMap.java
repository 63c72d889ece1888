package dev.phrasebook.internal.core;

import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Maps the nodes of one formula to their positions in the input, and remembers how its calls were typed. Nodes are
 * compared by identity.
 */
public final class SourceMap {
    /** A call as the user typed it. {@code sqrt(x)} builds {@code root(x, 2)}, but a message should say "sqrt". */
    public record TypedCall(String name, List<Expr<?>> arguments) {}

    /** One occurrence of a node in the input. */
    public record Placement(Expr<?> node, Position position) {}

    private final List<Placement> placements = new ArrayList<>();

    /** An index of the first {@code indexed} placements. It is filled lazily, since most formulas are never queried. */
    private final IdentityHashMap<Expr<?>, Position> positions = new IdentityHashMap<>(0);

    private int indexed;
    private final IdentityHashMap<Expr<?>, TypedCall> calls = new IdentityHashMap<>(0);

    /**
     * Returns the position of the node's first occurrence. It is empty for a node that has no position of its own: a
     * known symbol, or an implied node such as the lambda of a sum.
     */
    public Optional<Position> positionOf(Expr<?> node) {
        for (; indexed < placements.size(); indexed++) {
            Placement next = placements.get(indexed);
            // All occurrences of a known symbol share one instance, so no single position is right for it.
            if (!(next.node() instanceof Symbol<?> symbol
                    && symbol.declaration().isPresent())) {
                positions.putIfAbsent(next.node(), next.position());
            }
        }
        return Optional.ofNullable(positions.get(node));
    }

    /** Returns every occurrence of every node, symbols included, in the order in which the reader finished them. */
    public List<Placement> placements() {
        return Collections.unmodifiableList(placements);
    }

    public Optional<TypedCall> callOf(Expr<?> node) {
        return Optional.ofNullable(calls.get(node));
    }

    void note(Expr<?> node, Position position) {
        placements.add(new Placement(node, position));
    }

    void note(Expr<?> node, TypedCall call) {
        calls.putIfAbsent(node, call);
    }
}
