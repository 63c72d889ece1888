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

/**
 * Finds the compound terms that occur more than once in a formula, so that a writer can write each once with an id and
 * refer to it afterwards. For each node, the writer asks {@link #earlierId}, and if that is null, {@link #newId}.
 */
public final class Sharing {

    private final Set<Expr<?>> repeated = new HashSet<>();
    /** The targets of the references that the formula already contains. */
    private final Set<String> unresolved = new HashSet<>();

    private final Map<Expr<?>, String> written = new HashMap<>();
    private final DocumentIds ids;

    public Sharing(Expr<?> root, DocumentIds ids) {
        this.ids = ids;
        findRepeats(root, new HashSet<>());
    }

    /**
     * Collects the repeated terms. A bound variable cannot be replaced by a reference, so it does not count as an
     * occurrence, though the values of its attributes do.
     */
    private void findRepeats(Expr<?> node, Set<Expr<?>> seen) {
        if (node instanceof Reference reference) {
            unresolved.add(reference.href());
        } else if (node.depth() > 0 && !seen.add(node)) {
            repeated.add(node);
        } else if (node instanceof Binding<?> binding) {
            findRepeats(binding.binder(), seen);
            binding.variables().forEach(variable -> findRepeatsInAttributes(variable.asExpr(), seen));
            findRepeats(binding.body(), seen);
        } else {
            for (Expr<?> child : node.children()) {
                findRepeats(child, seen);
            }
        }
    }

    private void findRepeatsInAttributes(Expr<?> variable, Set<Expr<?>> seen) {
        for (Expr<?> layer = variable; layer instanceof Attribution<?> attribution; layer = attribution.target()) {
            attribution.pairs().forEach(pair -> findRepeats(pair.value(), seen));
        }
    }

    /** Returns the id under which an equal term has already been written, or null. */
    public @Nullable String earlierId(Expr<?> node) {
        return node.depth() == 0 ? null : written.get(node);
    }

    /**
     * Returns the id for a term that is about to be written. That is {@code own}, its id from the input, if it has one.
     * Otherwise it is a fresh id if the term is repeated, and null if not.
     */
    public @Nullable String newId(Expr<?> node, @Nullable String own) {
        if (node.depth() == 0 || !repeated.contains(node)) {
            return own;
        }
        String id = own == null ? freshId() : own;
        written.put(node, id);
        return id;
    }

    /** Generates an id that none of the formula's unresolved references points to. */
    public String freshId() {
        String id;
        do {
            id = ids.fresh();
        } while (unresolved.contains("#" + id));
        return id;
    }
}
