package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import org.jspecify.annotations.Nullable;

/** What the holes and the private variables of a pattern stand for so far. It is immutable, so backtracking undoes nothing. */
final class Bindings {
    static final Bindings NONE = new Bindings(null, "", null);

    /**
     * What a name stands for.
     *
     * @param term the term as the formula has it
     * @param comparable the same with {@link Names#placeholder}s for the private variables that the pattern binds around it
     */
    record Value(Expr<?> term, Expr<?> comparable) {}

    private final @Nullable Bindings earlier;
    private final String name;
    private final @Nullable Value value;

    private Bindings(@Nullable Bindings earlier, String name, @Nullable Value value) {
        this.earlier = earlier;
        this.name = name;
        this.value = value;
    }

    Bindings with(String name, Value value) {
        return new Bindings(this, name, value);
    }

    @Nullable
    Value get(String wanted) {
        for (Bindings link = this; link != null; link = link.earlier) {
            if (link.name.equals(wanted)) {
                return link.value;
            }
        }
        return null;
    }
}
