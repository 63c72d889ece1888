/** The value of a formula: start with {@link dev.phrasebook.eval.Evaluator}. */
package dev.phrasebook.eval;
