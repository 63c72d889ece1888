package dev.phrasebook.internal.core;

import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ids of the elements of one formula, each with the term that its element stood for, on their way from a reader to
 * a writer. A term is known by its identity. A symbol is one object wherever it stands, so its ids are kept in order.
 */
public final class TermIds {
    /** Keeps no id. */
    public static final TermIds NONE = new TermIds(Set.of());

    private static final String NO_ID = "";

    private final Set<String> wanted;
    private final boolean active;
    private IdentityHashMap<Expr<?>, Deque<String>> byTerm = new IdentityHashMap<>(0);

    /** Keeps only the given ids, since a formula may also use elements of its neighbours. */
    public TermIds(Set<String> own) {
        this.wanted = new HashSet<>(own);
        this.active = !own.isEmpty();
    }

    public boolean isActive() {
        return active;
    }

    /** Notes an element that names a symbol, before any id of it. */
    public void occurs(Expr<?> symbol) {
        if (active) {
            byTerm.computeIfAbsent(symbol, absent -> new ArrayDeque<>()).add(NO_ID);
        }
    }

    /** Gives an id to the latest occurrence of a term, unless that has one. */
    public void name(Expr<?> term, @Nullable String id) {
        if (id != null && active && wanted.remove(id)) {
            Deque<String> ids = byTerm.computeIfAbsent(term, absent -> new ArrayDeque<>(List.of(NO_ID)));
            if (ids.getLast().equals(NO_ID)) {
                ids.removeLast();
                ids.add(id);
            }
        }
    }

    /** The id for the next occurrence of a term that is written, or null. Each is given out once. */
    public @Nullable String take(Expr<?> term) {
        Deque<String> ids = active ? byTerm.get(term) : null;
        String id = ids == null ? null : ids.poll();
        return id == null || id.equals(NO_ID) ? null : id;
    }

    /** Notes that a term was built anew. */
    public void moved(Expr<?> from, Expr<?> to) {
        Deque<String> ids = active ? byTerm.get(from) : null;
        if (ids != null) {
            byTerm.putIfAbsent(to, ids);
        }
    }

    /** {@link Expr#rewrite}, with each id following its term. */
    public Expr<?> rewrite(Expr<?> root, UnaryOperator<Expr<?>> rule) {
        if (!active) {
            return root.rewrite(rule);
        }
        // A rule is not told which node its own was rebuilt from, but one that changes nothing meets those in the same
        // order.
        Deque<Expr<?>> originals = new ArrayDeque<>();
        root.rewrite(node -> {
            originals.add(node);
            return node;
        });
        return root.rewrite(node -> {
            Expr<?> result = rule.apply(node);
            moved(originals.remove(), result);
            return result;
        });
    }
}
