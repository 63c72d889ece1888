/**
 * The interfaces of readers and writers, and what they are given: limits, options, and where to record positions and
 * ids. Start with {@link dev.phrasebook.internal.core.FormulaSource} for reading and
 * {@link dev.phrasebook.internal.core.Encoder} for writing.
 */
package dev.phrasebook.internal.core;
