/**
 * Writes the subsets of MathML that SBML and CellML allow.
 *
 * <p>Start with {@link SubsetFormat}. It has {@link SubsetFitting} rewrite a formula to use only what a
 * {@link MathmlSubset} allows, and {@link SubsetPrinter} print the result.
 */
package dev.phrasebook.internal.mathml.subset;
