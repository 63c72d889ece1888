package dev.phrasebook.model;

/**
 * What an expression stands for, such as a number or a truth value. A sort is the type argument of an {@link Expr}, and
 * lets the compiler reject formulas that make no sense:
 *
 * <pre>{@code
 * sin(numeric("x"));   // compiles
 * sin(logical("p"));   // does not compile: sin takes an Expr<? extends Sort.Arithmetic>
 * }</pre>
 *
 * <p>Sorts have no instances and are not stored, so input that ignores them, such as {@code true + 1}, can still be
 * read. Strings, bytes and foreign content have {@code Sort} itself as their sort, and are accepted only where any
 * object is.
 */
public sealed interface Sort {
    /** Truth values. */
    sealed interface Truth extends Sort {}

    /** Numbers, vectors, matrices, and whatever else is added and multiplied. */
    sealed interface Arithmetic extends Sort {}

    /** Sets, multisets and intervals. */
    sealed interface Set extends Sort {}

    /** Functions. */
    sealed interface Function extends Sort {}

    /** The sort of an object that might be anything. It extends every other sort, so it is accepted everywhere. */
    non-sealed interface Unknown extends Truth, Arithmetic, Set, Function {}
}
