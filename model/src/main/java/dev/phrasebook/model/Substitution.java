package dev.phrasebook.model;

import dev.phrasebook.model.internal.DeepStack;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Implements {@link Expr#substitute}: replaces variables all at once, renaming bound ones to avoid capture. */
final class Substitution {
    /** Every name in the tree and the replacements, which a fresh name must avoid. */
    private final Set<String> taken = new HashSet<>();

    /** Caches the free variables of each replacement. */
    private final Map<Expr<?>, Set<String>> freeInReplacement = new HashMap<>();

    private int lastSuffix;

    static Expr<?> apply(Expr<?> root, Map<String, ? extends Expr<?>> replacements) {
        Substitution substitution = new Substitution();
        substitution.reserveNames(root);
        replacements.values().forEach(substitution::reserveNames);
        Scope outermost = substitution.new Scope(new HashMap<>(replacements));
        return DeepStack.call(root.depth(), () -> outermost.replace(root));
    }

    private void reserveNames(Expr<?> tree) {
        tree.rewrite(node -> {
            if (node instanceof Variable<?> variable) {
                taken.add(variable.name());
            }
            return node;
        });
    }

    private Variable<?> fresh(String name) {
        String candidate;
        do {
            lastSuffix++;
            candidate = name + lastSuffix;
        } while (!taken.add(candidate));
        return Variables.any(candidate);
    }

    /** The replacements in force in one region of the tree, with the results already computed there. */
    private final class Scope {
        private final Map<String, Expr<?>> replacements;
        private final IdentityHashMap<Expr<?>, Expr<?>> done = new IdentityHashMap<>(4);

        Scope(Map<String, Expr<?>> replacements) {
            this.replacements = replacements;
        }

        Expr<?> replace(Expr<?> node) {
            if (node instanceof Variable<?> variable) {
                return replacements.getOrDefault(variable.name(), variable);
            }
            if (node.parts.length == 0 || replacements.isEmpty()) {
                return node;
            }
            Expr<?> result = done.get(node);
            if (result == null) {
                result = node instanceof Binding<?> binding
                        ? replaceIn(binding)
                        : Traversal.mapChildren(node, this::replace);
                done.put(node, result);
            }
            return result;
        }

        private Expr<?> replaceIn(Binding<?> binding) {
            Parts parts = Parts.of(replace(binding.binder()));
            Scope inner = this;
            for (Bindable variable : binding.variables()) {
                inner = inner.under(variable.name(), binding);
                parts.add(inner.replace(variable.asExpr()));
            }
            return Exprs.binding(parts.add(inner.replace(binding.body())).take());
        }

        /**
         * Returns the scope inside the binding of one variable. That variable is not replaced there, but is renamed if
         * it would capture a variable of a replacement.
         */
        private Scope under(String bound, Binding<?> binding) {
            boolean captures = wouldCapture(bound, binding);
            if (!captures && !replacements.containsKey(bound)) {
                return this;
            }
            Map<String, Expr<?>> inner = new HashMap<>(replacements);
            if (captures) {
                inner.put(bound, fresh(bound));
            } else {
                inner.remove(bound);
            }
            return new Scope(inner);
        }

        /** Returns whether a replacement that will be inserted in the binding has the bound name as a free variable. */
        private boolean wouldCapture(String bound, Binding<?> binding) {
            return replacements.entrySet().stream()
                    .anyMatch(entry -> !entry.getKey().equals(bound)
                            && freeInReplacement
                                    .computeIfAbsent(entry.getValue(), Expr::freeVariables)
                                    .contains(bound)
                            && binding.freeVariables().contains(entry.getKey()));
        }
    }
}
