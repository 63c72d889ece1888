package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.internal.replace.Substitution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.DependencyOrder;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The definitions given to {@link Rewrites#inline}, which may use each other. When a definition is first needed, the
 * others are inlined into it, and the result is cached.
 */
final class Definitions implements Substitution.Values {
    private final Map<String, ? extends Expr<?>> given;
    private final Map<String, Expr<?>> inlined = new HashMap<>();
    /** For each set of variables that a derivative keeps from being replaced, the definitions of all other names. */
    private final Map<Set<String>, Definitions> withoutHeld = new HashMap<>();

    Definitions(Map<String, ? extends Expr<?>> given) {
        this.given = given;
    }

    @Override
    public @Nullable Expr<?> of(String name, Set<String> held) {
        if (!given.containsKey(name)) {
            return null;
        }
        if (!held.isEmpty()) {
            return withoutHeld.computeIfAbsent(held, this::without).of(name, Set.of());
        }
        if (!inlined.containsKey(name)) {
            for (String needed : DependencyOrder.of(name, this::pendingDependencies, UnaryOperator.identity())) {
                inlined.put(needed, Inlining.of(definitionOf(needed), this));
            }
        }
        return inlined.get(name);
    }

    private Definitions without(Set<String> names) {
        Map<String, Expr<?>> others = new HashMap<>(given);
        others.keySet().removeAll(names);
        return new Definitions(others);
    }

    /**
     * Returns the defined names that a definition uses and that are not inlined yet. It finds them by a substitution
     * that records each name looked up and replaces none.
     */
    private Set<String> pendingDependencies(String name) {
        Set<String> uses = new LinkedHashSet<>();
        new Substitution(definitionOf(name), (used, held) -> {
                    uses.add(used);
                    return null;
                })
                .result();
        uses.removeIf(used -> !given.containsKey(used) || inlined.containsKey(used));
        return uses;
    }

    private Expr<?> definitionOf(String name) {
        return requireNonNull(given.get(name), () -> "the definition of " + name + " is null");
    }
}
