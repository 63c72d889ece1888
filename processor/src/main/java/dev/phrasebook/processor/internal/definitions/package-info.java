/** Decides which of a dictionary's formal properties are sound definitions. */
package dev.phrasebook.processor.internal.definitions;
