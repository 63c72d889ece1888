/**
 * The processor's own representation of formulas. It cannot use the model's {@code Expr}, because the model is built
 * with this processor. Start with {@code Tree}.
 */
package dev.phrasebook.processor.internal.formula;
