package dev.phrasebook.model;

import dev.phrasebook.model.internal.DeepStack;
import dev.phrasebook.model.internal.FreeNames;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Implements {@link Expr#freeVariables}, in one pass that does not descend into a shared subtree twice. */
final class FreeVariables {
    private final Set<String> free = new LinkedHashSet<>();
    /** For each name, how many of the enclosing bindings bind it. */
    private final Map<String, Integer> timesBound = new HashMap<>();

    /** For each compound node visited, the number of the innermost binding around it, or 0 if there was none. */
    private final IdentityHashMap<Expr<?>, Integer> visitedUnder = new IdentityHashMap<>(4);

    private final FreeNames ofSharedTerms = new FreeNames(name -> true);
    /** How many bindings have been entered, which gives each its number. */
    private int bindings;

    static Set<String> of(Expr<?> root) {
        return DeepStack.call(root.depth(), () -> {
            FreeVariables collector = new FreeVariables();
            collector.visit(root, 0);
            return Collections.unmodifiableSet(collector.free);
        });
    }

    private void visit(Expr<?> node, Integer scope) {
        if (node instanceof Variable<?> variable) {
            use(variable.name());
        } else if (node.parts.length > 0) {
            Integer earlier = visitedUnder.put(node, scope);
            if (earlier == null) {
                visitChildren(node, scope);
            } else if (!earlier.equals(scope)) {
                // A variable that was bound at the earlier visit may be free here.
                ofSharedTerms.of(node).forEach(this::use);
            }
        }
    }

    private void visitChildren(Expr<?> node, Integer scope) {
        if (!(node instanceof Binding<?> binding)) {
            for (Expr<?> part : node.parts) {
                visit(part, scope);
            }
            return;
        }
        visit(binding.binder(), scope);
        Integer inner = ++bindings;
        for (Bindable variable : binding.variables()) {
            timesBound.merge(variable.name(), 1, Integer::sum);
            visit(variable.asExpr(), inner);
        }
        visit(binding.body(), inner);
        binding.variables().forEach(variable -> timesBound.merge(variable.name(), -1, Integer::sum));
    }

    private void use(String name) {
        if (timesBound.getOrDefault(name, 0) == 0) {
            free.add(name);
        }
    }
}
