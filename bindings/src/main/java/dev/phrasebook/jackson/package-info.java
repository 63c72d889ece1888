/** Makes a formula a property of a class for Jackson 2. Register a {@link dev.phrasebook.jackson.FormulaModule}. */
package dev.phrasebook.jackson;
