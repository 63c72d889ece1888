package dev.phrasebook.model;

/**
 * What an expression stands for. Sorts exist only for the compiler: input that ignores them, such as
 * {@code true + 1}, still loads. Strings, bytes and foreign content have this bare type as their sort,
 * so they fit only where anything does.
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

    /** Might be anything, and so is accepted everywhere. */
    non-sealed interface Unknown extends Truth, Arithmetic, Set, Function {}
}
