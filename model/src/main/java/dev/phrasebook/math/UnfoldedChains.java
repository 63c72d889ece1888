package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps nested chains from doubling a translator's work at each level. Unfolding {@code a < b < c} puts b in two links. If b
 * holds a chain of its own, its first translation is used again for the second link.
 *
 * <p>A translator may write its output as it goes, and must then see b twice. So a member with no chain in it is always
 * translated twice, as is one whose result is null, the translator itself or a buffer.
 */
final class UnfoldedChains<R extends @Nullable Object> {
    /** The inner members of the innermost chain that is being translated, each with its result once that may be reused. */
    private IdentityHashMap<Expr<?>, @Nullable R> innerMembers = new IdentityHashMap<>(0);

    private int chainsMet;

    /** Runs the translation of a chain's links. */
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
