/**
 * Lets Jackson 2 read and write properties that hold formulas. Register a {@link dev.phrasebook.jackson.FormulaModule}.
 */
package dev.phrasebook.jackson;
