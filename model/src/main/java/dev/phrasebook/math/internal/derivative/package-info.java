/** Derivatives as formulas: for {@code Rewrites}, and for the Jacobians that the evaluator compiles. */
package dev.phrasebook.math.internal.derivative;
