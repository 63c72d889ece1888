/**
 * Mends what REDUCE, SymPy and Maxima print into ordinary markup, which the one reader then reads. Each
 * repair gives a warning. What is not certain is left as it is, to be refused.
 */
package dev.phrasebook.internal.mathml.repair;
