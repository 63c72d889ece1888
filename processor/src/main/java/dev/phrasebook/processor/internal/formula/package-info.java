/** Formulas as the processor holds them. It cannot use the model's, since the model is built with it. */
package dev.phrasebook.processor.internal.formula;
