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
 * Carries the {@code id} attributes of one formula from the reader to the writer, since an {@link Expr} has no place
 * for them. The reader records each id with {@link #assign}, and the writer fetches it with {@link #take}.
 *
 * <p>Terms are compared by identity. All occurrences of a known symbol share one instance, so each term has a queue
 * with one entry for each occurrence. If only the second of two {@code <plus/>} elements has the id "p", the queue is
 * [none, "p"], and the writer puts "p" on the second that it writes.
 */
public final class TermIds {
    /** Records nothing. */
    public static final TermIds NONE = new TermIds(Set.of());

    /** The entry in a queue for an occurrence that has no id. */
    private static final String NO_ID = "";

    /** The ids that have not been recorded yet. */
    private final Set<String> wanted;

    private final boolean active;
    private IdentityHashMap<Expr<?>, Deque<String>> byTerm = new IdentityHashMap<>(0);

    /**
     * Accepts only the ids on the formula's own elements. The reader may meet others, when it follows a reference into
     * another formula.
     */
    public TermIds(Set<String> own) {
        this.wanted = new HashSet<>(own);
        this.active = !own.isEmpty();
    }

    /** Whether the formula has any ids. If not, the other methods record nothing. */
    public boolean isActive() {
        return active;
    }

    /** Records one more occurrence of a symbol, so far without an id. Call this before {@link #assign}. */
    public void addOccurrence(Expr<?> symbol) {
        if (active) {
            byTerm.computeIfAbsent(symbol, absent -> new ArrayDeque<>()).add(NO_ID);
        }
    }

    /** Assigns an id to the latest occurrence of a term. The id is dropped if that occurrence already has one. */
    public void assign(Expr<?> term, @Nullable String id) {
        if (id != null && active && wanted.remove(id)) {
            Deque<String> ids = byTerm.computeIfAbsent(term, absent -> new ArrayDeque<>(List.of(NO_ID)));
            if (ids.getLast().equals(NO_ID)) {
                ids.removeLast();
                ids.add(id);
            }
        }
    }

    /** Returns the id for the next occurrence of a term to be written, or null. Each id is returned only once. */
    public @Nullable String take(Expr<?> term) {
        Deque<String> ids = active ? byTerm.get(term) : null;
        String id = ids == null ? null : ids.poll();
        return id == null || id.equals(NO_ID) ? null : id;
    }

    /** Lets a rebuilt term inherit the ids of its original, unless it has ids of its own. */
    public void moved(Expr<?> from, Expr<?> to) {
        Deque<String> ids = active ? byTerm.get(from) : null;
        if (ids != null) {
            byTerm.putIfAbsent(to, ids);
        }
    }

    /** Like {@link Expr#rewrite}, but each rebuilt or replaced term inherits the ids of its original. */
    public Expr<?> rewrite(Expr<?> root, UnaryOperator<Expr<?>> rule) {
        if (!active) {
            return root.rewrite(rule);
        }
        // The rule receives nodes whose children are already rewritten, and not the originals. A first pass that
        // changes nothing lists the originals in the same order.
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
