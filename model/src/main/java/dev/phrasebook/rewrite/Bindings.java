package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the holes, private variables and {@link FixedTerms} of a pattern stand for so far. It is immutable, so backtracking undoes
 * nothing.
 */
final class Bindings {
    static final Bindings NONE = new Bindings(null, "", null);

    /**
     * What a name stands for.
     *
     * @param term the term as the formula has it
     * @param comparable the same with {@link VariableNames#placeholder}s for the private variables that the pattern binds around it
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

    /** Notes that a fixed term of the pattern, such as 10, has matched a term, such as 10.0 mV. */
    Bindings withFixed(Expr<?> fixed, Expr<?> term) {
        return new Bindings(this, fixed, new Value(term, term));
    }

    /** What a fixed term has matched, once for each of its places in the pattern and in their order. */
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
