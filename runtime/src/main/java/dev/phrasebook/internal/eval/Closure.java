package dev.phrasebook.internal.eval;

import dev.phrasebook.model.Expr;

/** A function, with the scope in which its names mean something. */
record Closure(Expr<?> function, Scope scope) implements Argument {}
