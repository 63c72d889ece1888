package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps nested chains from doubling a translator's work at each level. Unfolding {@code a < b < c} puts the inner
 * member b in two links. If b contains a chain of its own, its first translation is reused for the second link.
 *
 * <p>A translator that writes its output as a side effect must see b twice. So a member with no chain in it is always
 * translated twice, as is one whose result is null, a translator or an {@link Appendable}.
 */
final class UnfoldedChains<R extends @Nullable Object> {
    /**
     * The inner members of the chain that is being translated, each with its reusable result, or null if it has none.
     */
    private IdentityHashMap<Expr<?>, @Nullable R> innerMembers = new IdentityHashMap<>(0);

    /** Counts calls of {@link #within}. If it grows while a member is translated, that member contains a chain. */
    private int chainsMet;

    /** Runs the translation of a chain's links, with that chain's inner members as the current ones. */
    R within(Chain chain, Supplier<R> translation) {
        IdentityHashMap<Expr<?>, @Nullable R> outer = innerMembers;
        innerMembers = new IdentityHashMap<>(4);
        for (int i = 1; i < chain.members().size() - 1; i++) {
            innerMembers.put(chain.members().get(i), null);
        }
        chainsMet++;
        try {
            return translation.get();
        } finally {
            innerMembers = outer;
        }
    }

    boolean isInnerMember(Expr<?> expr) {
        return innerMembers.containsKey(expr);
    }

    /** Returns the remembered result for an inner member, or else translates it. */
    R translateMember(Expr<?> member, Supplier<R> translation) {
        R known = innerMembers.get(member);
        if (known != null) {
            return known;
        }
        int chainsBefore = chainsMet;
        R result = translation.get();
        if (chainsMet != chainsBefore && !(result instanceof Translator<?> || result instanceof Appendable)) {
            innerMembers.put(member, result);
        }
        return result;
    }
}
