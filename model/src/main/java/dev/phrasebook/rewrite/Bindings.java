package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the holes, private variables and {@link FixedTerms} of a pattern have matched so far. It is an immutable linked
 * list, newest first, so backtracking has nothing to undo.
 */
final class Bindings {
    static final Bindings NONE = new Bindings(null, "", null);

    /**
     * What a name has matched.
     *
     * @param term the term as it is in the formula
     * @param comparable the term with a {@link VariableNames#placeholder} for each private variable that the pattern
     *     binds around it
     */
    record Value(Expr<?> term, Expr<?> comparable) {}

    private final @Nullable Bindings earlier;

    /** The name of a hole or a private variable, or a fixed term of the pattern. */
    private final Object key;

    private final @Nullable Value value;

    private Bindings(@Nullable Bindings earlier, Object key, @Nullable Value value) {
        this.earlier = earlier;
        this.key = key;
        this.value = value;
    }

    Bindings with(String name, Value value) {
        return new Bindings(this, name, value);
    }

    /** Records that a fixed term of the pattern, such as 10, has matched a term, such as 10.0 mV. */
    Bindings withFixed(Expr<?> fixed, Expr<?> term) {
        return new Bindings(this, fixed, new Value(term, term));
    }

    /** Returns the terms that a fixed term has matched, one for each of its occurrences in the pattern, in order. */
    List<Expr<?>> matchedBy(Expr<?> fixed) {
        List<Expr<?>> terms = new ArrayList<>();
        for (Bindings link = this; link != null; link = link.earlier) {
            if (link.value != null && link.key.equals(fixed)) {
                terms.add(link.value.term());
            }
        }
        Collections.reverse(terms);
        return terms;
    }

    /** Returns what a hole or the placeholder of a private variable has matched, or null if it has not yet. */
    @Nullable
    Value get(String wanted) {
        for (Bindings link = this; link != null; link = link.earlier) {
            if (link.key.equals(wanted)) {
                return link.value;
            }
        }
        return null;
    }
}
