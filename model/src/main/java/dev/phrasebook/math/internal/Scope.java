package dev.phrasebook.math.internal;

import dev.phrasebook.model.Bindable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The variables that the constructs around a term bind. It changes as a {@link TermWalker} moves. */
public final class Scope {
    private final Map<String, Integer> timesPrivate = new HashMap<>();
    private final Map<String, Integer> timesShared = new HashMap<>();

    private Scope() {}

    /** A new scope, in which nothing is bound. */
    public static Scope empty() {
        return new Scope();
    }

    public boolean isEmpty() {
        return timesPrivate.isEmpty() && timesShared.isEmpty();
    }

    /** Whether the name is a private variable here. In {@code sum(diff(y, k), k, 1, n)}, k is private within the derivative too. */
    public boolean isPrivate(String name) {
        return timesPrivate.containsKey(name);
    }

    /** Whether the name is bound here, privately or not. */
    public boolean binds(String name) {
        return isPrivate(name) || timesShared.containsKey(name);
    }

    /** The free variables of the formula that a derivative or antiderivative around this place is taken by. */
    public Stream<String> sharedNames() {
        return timesShared.keySet().stream();
    }

    /** A value that is equal wherever the same names are bound in the same way. */
    public Object snapshot() {
        return isEmpty() ? List.of() : List.of(Set.copyOf(timesPrivate.keySet()), Set.copyOf(timesShared.keySet()));
    }

    void enter(Decomposition construct) {
        count(construct, 1);
    }

    void leave(Decomposition construct) {
        count(construct, -1);
    }

    private void count(Decomposition construct, int change) {
        for (Part part : construct.parts()) {
            if (part.binds()) {
                String name = ((Bindable) part.expr()).name();
                boolean isPrivate = part.kind() == Part.Kind.PRIVATE_VARIABLE || isPrivate(name);
                (isPrivate ? timesPrivate : timesShared)
                        .merge(name, change, (old, by) -> old + by == 0 ? null : old + by);
            }
        }
    }
}
