package dev.phrasebook.internal.eval;

import dev.phrasebook.model.Expr;

/** A function that is passed as an argument, with the scope in which to look up its free names. */
record Closure(Expr<?> function, Scope scope) implements Argument {}
