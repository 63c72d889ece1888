package dev.phrasebook.model;

import java.util.HashSet;
import java.util.Set;

/** Makes variables. The sort tells the compiler where one fits; it is no part of the object. */
public final class Variables {
    private Variables() {}

    /** A variable for a number, a vector or the like. */
    public static Variable<Sort.Arithmetic> numeric(String name) {
        return new Variable<>(name);
    }

    /** A variable for a truth value. */
    public static Variable<Sort.Truth> logical(String name) {
        return new Variable<>(name);
    }

    /** A variable for a set. */
    public static Variable<Sort.Set> set(String name) {
        return new Variable<>(name);
    }

    /** A variable for a function. */
    public static Variable<Sort.Function> function(String name) {
        return new Variable<>(name);
    }

    /** A variable that fits everywhere. */
    public static Variable<Sort.Unknown> any(String name) {
        return new Variable<>(name);
    }

    /**
     * A variable that fits everywhere and is free in none of the objects, so that binding it captures nothing of theirs. It has
     * the name, with a number after it if need be.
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
