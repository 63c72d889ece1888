/**
 * Computes the numeric values of formulas, and compiles formulas and systems of equations to JVM code. Start with
 * {@link dev.phrasebook.eval.Evaluator}.
 */
package dev.phrasebook.eval;
