/** Writes the subsets of MathML that SBML and CellML allow. */
package dev.phrasebook.internal.mathml.subset;
