package dev.phrasebook.model;

import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Implements {@link Expr#equalsUpToRenaming}. It walks both trees together, and gives the same id to the two variables
 * that they bind at the same position. Two bound variables match if they have the same id, and two free variables if
 * they have the same name.
 */
final class AlphaEquivalence {
    /** For each name in the left tree, the ids of the enclosing bindings of that name, innermost first. */
    private final Map<String, Deque<Integer>> leftIds = new HashMap<>();

    private final Map<String, Deque<Integer>> rightIds = new HashMap<>();
    private int lastId;

    static boolean areEqual(Expr<?> left, Expr<?> right) {
        return left.equals(right)
                || (left.size() == right.size()
                        && DeepStack.call(
                                left.depth(),
                                () -> new AlphaEquivalence().match(left, right, new IdentityHashMap<>())));
    }

    /**
     * Compares two subtrees.
     *
     * @param matchedInScope the pairs already compared directly under the current binding, so that a shared subtree is
     *     compared once
     */
    private boolean match(Expr<?> left, Expr<?> right, IdentityHashMap<Expr<?>, Expr<?>> matchedInScope) {
        if (left instanceof Variable<?> one && right instanceof Variable<?> other) {
            int id = bindingId(one, leftIds);
            return id == bindingId(other, rightIds) && (id > 0 || one.equals(other));
        }
        if (left.parts.length != right.parts.length || !left.matchesShallowly(right)) {
            return false;
        }
        Expr<?> earlier = left.parts.length == 0 ? right : matchedInScope.put(left, right);
        if (earlier != null && Equality.identical(earlier, right)) {
            return true;
        }
        if (left instanceof Binding<?> one && right instanceof Binding<?> other) {
            return match(one.binder(), other.binder(), matchedInScope) && matchScopes(one, other);
        }
        for (int i = 0; i < left.parts.length; i++) {
            if (!match(left.parts[i], right.parts[i], matchedInScope)) {
                return false;
            }
        }
        return true;
    }

    /** Compares the variables and bodies. A mismatch ends the whole comparison, so its ids need not be popped. */
    private boolean matchScopes(Binding<?> left, Binding<?> right) {
        for (int i = 0; i < left.variables().size(); i++) {
            Bindable one = left.variables().get(i);
            Bindable other = right.variables().get(i);
            lastId++;
            stack(one.name(), leftIds).push(lastId);
            stack(other.name(), rightIds).push(lastId);
            if (!match(one.asExpr(), other.asExpr(), new IdentityHashMap<>(2))) {
                return false;
            }
        }
        boolean same = match(left.body(), right.body(), new IdentityHashMap<>(2));
        left.variables().forEach(variable -> stack(variable.name(), leftIds).pop());
        right.variables().forEach(variable -> stack(variable.name(), rightIds).pop());
        return same;
    }

    /** Returns the id of the innermost binding of the variable, or 0 if it is free. */
    private static int bindingId(Variable<?> variable, Map<String, Deque<Integer>> ids) {
        return Objects.requireNonNullElse(stack(variable.name(), ids).peek(), 0);
    }

    private static Deque<Integer> stack(String name, Map<String, Deque<Integer>> ids) {
        return ids.computeIfAbsent(name, absent -> new ArrayDeque<>(2));
    }
}
