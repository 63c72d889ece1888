package dev.phrasebook.math.internal;

import dev.phrasebook.model.Bindable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The variables that are bound around the current term of a {@link TermWalker}, which updates it as it moves. */
public final class Scope {
    /** For each name, how many enclosing constructs bind it as a private variable. */
    private final Map<String, Integer> timesPrivate = new HashMap<>();
    /** For each name, how many enclosing derivatives or antiderivatives bind it as a shared variable. */
    private final Map<String, Integer> timesShared = new HashMap<>();

    private Scope() {}

    /** Creates a scope in which nothing is bound. */
    public static Scope empty() {
        return new Scope();
    }

    public boolean isEmpty() {
        return timesPrivate.isEmpty() && timesShared.isEmpty();
    }

    /**
     * Returns whether the name is a private variable here. In {@code sum(diff(y, k), k, 1, n)}, k is private within the
     * derivative too.
     */
    public boolean isPrivate(String name) {
        return timesPrivate.containsKey(name);
    }

    /** Returns whether the name is bound here, as a private or a shared variable. */
    public boolean binds(String name) {
        return isPrivate(name) || timesShared.containsKey(name);
    }

    /** Returns the variables of the enclosing derivatives and antiderivatives that are free in the whole formula. */
    public Stream<String> sharedNames() {
        return timesShared.keySet().stream();
    }

    /** Returns an immutable key, which is equal for any two scopes that bind the same names in the same way. */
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
