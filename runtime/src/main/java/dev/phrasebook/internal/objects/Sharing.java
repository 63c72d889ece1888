package dev.phrasebook.internal.objects;

import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Reference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides, for one formula, which compound terms are written once and then referred to. */
public final class Sharing {

    private final Set<Expr<?>> repeated = new HashSet<>();
    private final Set<String> unresolved = new HashSet<>();
    private final Map<Expr<?>, String> written = new HashMap<>();
    private final DocumentIds ids;

    public Sharing(Expr<?> root, DocumentIds ids) {
        this.ids = ids;
        count(root, new HashSet<>());
    }

    /** A bound variable must be written out, so it does not count as an occurrence; its attributes do. */
    private void count(Expr<?> node, Set<Expr<?>> seen) {
        if (node instanceof Reference reference) {
            unresolved.add(reference.href());
        } else if (node.depth() > 0 && !seen.add(node)) {
            repeated.add(node);
        } else if (node instanceof Binding<?> binding) {
            count(binding.binder(), seen);
            binding.variables().forEach(variable -> countAttributes(variable.asExpr(), seen));
            count(binding.body(), seen);
        } else {
            for (Expr<?> child : node.children()) {
                count(child, seen);
            }
        }
    }

    private void countAttributes(Expr<?> variable, Set<Expr<?>> seen) {
        for (Expr<?> layer = variable; layer instanceof Attribution<?> attribution; layer = attribution.target()) {
            attribution.pairs().forEach(pair -> count(pair.value(), seen));
        }
    }

    /** The id under which the term has been written, or null. */
    public @Nullable String earlierId(Expr<?> node) {
        return node.depth() == 0 ? null : written.get(node);
    }

    /** The id to give a term that is about to be written: its own if it has one, and else none if it stands only once. */
    public @Nullable String newId(Expr<?> node, @Nullable String own) {
        if (node.depth() == 0 || !repeated.contains(node)) {
            return own;
        }
        String id = own == null ? freshId() : own;
        written.put(node, id);
        return id;
    }

    /** An id that no unresolved reference of the formula would take for its target. */
    public String freshId() {
        String id;
        do {
            id = ids.fresh();
        } while (unresolved.contains("#" + id));
        return id;
    }
}
