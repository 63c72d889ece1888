package dev.phrasebook.model;

import java.util.HashSet;
import java.util.Set;

/**
 * Makes variables. Each method gives its variable a {@link Sort}, which tells the compiler where the variable may be
 * used. The sort is not stored, so {@code numeric("x")} equals {@code logical("x")}.
 */
public final class Variables {
    private Variables() {}

    /** Makes a variable that stands for a number, a vector or the like. */
    public static Variable<Sort.Arithmetic> numeric(String name) {
        return new Variable<>(name);
    }

    /** Makes a variable that stands for a truth value. */
    public static Variable<Sort.Truth> logical(String name) {
        return new Variable<>(name);
    }

    /** Makes a variable that stands for a set. */
    public static Variable<Sort.Set> set(String name) {
        return new Variable<>(name);
    }

    /** Makes a variable that stands for a function. */
    public static Variable<Sort.Function> function(String name) {
        return new Variable<>(name);
    }

    /** Makes a variable of unknown sort, which the compiler accepts everywhere. */
    public static Variable<Sort.Unknown> any(String name) {
        return new Variable<>(name);
    }

    /**
     * Makes a variable that is not free in any of the given objects, so that it can be bound around them without
     * capturing a variable. It has the given name, with a number appended if that is taken: k, k1, k2 and so on.
     */
    public static Variable<Sort.Unknown> fresh(String name, Expr<?>... others) {
        Set<String> taken = new HashSet<>();
        for (Expr<?> other : others) {
            taken.addAll(other.freeVariables());
        }
        String free = name;
        for (int suffix = 1; taken.contains(free); suffix++) {
            free = name + suffix;
        }
        return any(free);
    }
}
