package dev.phrasebook.model.internal;

import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the free variables of many objects that share subtrees. It caches the result for each node, so all calls
 * together visit a node once. It does not recurse, and is not thread-safe.
 */
public final class FreeNames {
    private final Predicate<String> wanted;
    private final IdentityHashMap<Expr<?>, Set<String>> known = new IdentityHashMap<>(4);

    /** Makes a finder that collects only the names that pass a test, which keeps the cached sets small. */
    public FreeNames(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    /** Returns the wanted names that are free in the object, in order of first occurrence. Do not modify the set. */
    public Set<String> of(Expr<?> root) {
        Deque<Expr<?>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Expr<?> node = pending.peek();
            int before = pending.size();
            if (!isKnown(node)) {
                node.children().stream().filter(child -> !isKnown(child)).forEach(pending::push);
                if (pending.size() == before) {
                    known.put(node, node instanceof Binding<?> binding ? ofBinding(binding) : ofChildren(node));
                }
            }
            if (pending.size() == before) {
                pending.pop();
            }
        }
        return ofKnown(root);
    }

    private boolean isKnown(Expr<?> node) {
        return node.depth() == 0 || known.containsKey(node);
    }

    /** Returns the free names of a leaf, or of a node that is already in the cache. */
    private Set<String> ofKnown(Expr<?> node) {
        return node instanceof Variable<?> variable && wanted.test(variable.name())
                ? Set.of(variable.name())
                : known.getOrDefault(node, Set.of());
    }

    /** Returns the union of the children's names. It reuses the first non-empty set if the others add nothing. */
    private Set<String> ofChildren(Expr<?> node) {
        Set<String> names = Set.of();
        boolean isOwnCopy = false;
        for (Expr<?> child : node.children()) {
            Set<String> more = ofKnown(child);
            if (names.isEmpty()) {
                names = more;
            } else if (!names.containsAll(more)) {
                names = isOwnCopy ? names : new LinkedHashSet<>(names);
                isOwnCopy = true;
                names.addAll(more);
            }
        }
        return names;
    }

    private Set<String> ofBinding(Binding<?> binding) {
        Set<String> names = new LinkedHashSet<>(ofKnown(binding.binder()));
        Set<String> bound = new HashSet<>();
        for (Bindable variable : binding.variables()) {
            bound.add(variable.name());
            ofKnown(variable.asExpr()).stream()
                    .filter(name -> !bound.contains(name))
                    .forEach(names::add);
        }
        ofKnown(binding.body()).stream().filter(name -> !bound.contains(name)).forEach(names::add);
        return names;
    }
}
