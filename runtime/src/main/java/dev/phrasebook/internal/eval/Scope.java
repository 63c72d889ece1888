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
 * The names that are bound at some point in a formula, as a linked list from the innermost binding outwards.
 *
 * @param definition the function or symbol whose definition starts at this link, or null. A definition cannot see the
 *     names of its caller; the outer links are kept to detect recursion
 */
record Scope(
        Map<String, Argument> names,
        @Nullable Expr<?> definition,
        @Nullable Scope outer) {
    static final Scope EMPTY = new Scope(Map.of(), null, null);

    Scope with(Map<String, Argument> more) {
        return new Scope(more, null, this);
    }

    /** Returns the value of a bound name, or null if the name is free here. */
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

    /** Returns the empty scope in which to inline a definition. Throws a fault if the definition is recursive. */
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
