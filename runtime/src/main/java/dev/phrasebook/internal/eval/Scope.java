package dev.phrasebook.internal.eval;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names that are bound at some place in a formula.
 *
 * @param definition the name or symbol whose definition starts here. It sees none of the names outside
 */
record Scope(
        Map<String, Argument> names,
        @Nullable Expr<?> definition,
        @Nullable Scope outer) {
    static final Scope EMPTY = new Scope(Map.of(), null, null);

    Scope with(Map<String, Argument> more) {
        return new Scope(more, null, this);
    }

    @Nullable
    Argument find(String name) {
        for (Scope scope = this; scope != null && scope.definition == null; scope = scope.outer) {
            Argument found = scope.names.get(name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The scope of a definition that is used here, unless this is within that same definition. */
    Scope enter(Expr<?> defined) {
        Deque<Expr<?>> path = new ArrayDeque<>(List.of(defined));
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.definition != null) {
                path.push(scope.definition);
            }
            if (defined.equals(scope.definition)) {
                throw new Fault("a definition is recursive, so it would nest past any depth limit: "
                        + path.stream().map(Refusals::nameOf).collect(joining(" uses "))
                        + "; write it as a sum or a product, or as Java code");
            }
        }
        return new Scope(Map.of(), defined, this);
    }
}
