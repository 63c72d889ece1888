package dev.phrasebook.model;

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
}
