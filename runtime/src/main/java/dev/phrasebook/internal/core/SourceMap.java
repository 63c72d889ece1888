package dev.phrasebook.internal.core;

import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Where the nodes of one formula stand in its input, and what its calls were typed as. Nodes are told apart by identity. */
public final class SourceMap {
    /** A call as it was typed. {@code sqrt(x)} builds {@code root(x, 2)}, and a message should speak of the first. */
    public record TypedCall(String name, List<Expr<?>> arguments) {}

    /** A node, and one place where it stands. */
    public record Placement(Expr<?> node, Position position) {}

    private final List<Placement> placements = new ArrayList<>();

    /** An index of the first placements. It is filled on request, since most formulas are never asked about. */
    private final IdentityHashMap<Expr<?>, Position> positions = new IdentityHashMap<>(0);

    private int indexed;
    private final IdentityHashMap<Expr<?>, TypedCall> calls = new IdentityHashMap<>(0);

    /** Empty for a node that stands nowhere by itself, such as a constant or the lambda that a sum implies. */
    public Optional<Position> positionOf(Expr<?> node) {
        for (; indexed < placements.size(); indexed++) {
            Placement next = placements.get(indexed);
            // A known symbol is one object wherever it stands, so it has no position of its own.
            if (!(next.node() instanceof Symbol<?> symbol
                    && symbol.declaration().isPresent())) {
                positions.putIfAbsent(next.node(), next.position());
            }
        }
        return Optional.ofNullable(positions.get(node));
    }

    /** Every place of every node, symbols included, in the order in which the reader finished them. */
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
