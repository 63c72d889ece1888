/**
 * Finds mistakes in formulas that were read without error: unknown symbols, wrong numbers of arguments, symbols in the
 * wrong role, and operands of the wrong sort. A sort is a coarse type: number, truth value, set or function. Read
 * {@link dev.phrasebook.internal.check.Checker} first.
 */
package dev.phrasebook.internal.check;
