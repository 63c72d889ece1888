package dev.phrasebook.internal.eval;

/** What a bound name stands for: a value, or a function that was passed. */
sealed interface Argument permits Operand, Closure {}
