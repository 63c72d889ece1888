/**
 * The implementation of {@code Phrasebook}. It detects the format of an input, chooses the reader or writer, and passes
 * each the settings that it needs. For reading, start with {@link dev.phrasebook.internal.engine.NamedInput}; for
 * writing, with {@link dev.phrasebook.internal.engine.FormulaOutput}.
 */
package dev.phrasebook.internal.engine;
