package dev.phrasebook.model;

import dev.phrasebook.model.internal.DeepStack;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Collects the names of free variables, in one pass. */
final class FreeVariables {
    private final Set<String> free = new LinkedHashSet<>();
    private final Map<String, Integer> timesBound = new HashMap<>();

    static Set<String> of(Expr<?> root) {
        return DeepStack.call(root.depth(), () -> {
            FreeVariables collector = new FreeVariables();
            collector.visit(root, newScope());
            return Collections.unmodifiableSet(collector.free);
        });
    }

    /** The nodes already seen under the current bindings, which sharing would otherwise repeat. */
    private static Set<Expr<?>> newScope() {
        return Collections.newSetFromMap(new IdentityHashMap<>(4));
    }

    private void visit(Expr<?> node, Set<Expr<?>> seen) {
        if (node instanceof Variable<?> variable) {
            if (timesBound.getOrDefault(variable.name(), 0) == 0) {
                free.add(variable.name());
            }
        } else if (node.parts.length > 0 && seen.add(node)) {
            if (node instanceof Binding<?> binding) {
                visit(binding.binder(), seen);
                visitScope(binding);
            } else {
                for (Expr<?> part : node.parts) {
                    visit(part, seen);
                }
            }
        }
    }

    private void visitScope(Binding<?> binding) {
        Set<Expr<?>> seen = newScope();
        for (Bindable variable : binding.variables()) {
            timesBound.merge(variable.name(), 1, Integer::sum);
            visit(variable.asExpr(), seen);
        }
        visit(binding.body(), seen);
        binding.variables().forEach(variable -> timesBound.merge(variable.name(), -1, Integer::sum));
    }
}
