package dev.phrasebook.internal.eval;

/** The value of a bound name, such as a lambda's parameter: either a number or a function that was passed to it. */
sealed interface Argument permits Operand, Closure {}
