/**
 * Chooses the Java names of generated packages, classes, methods and constants. Start with {@code LibraryNames}.
 * {@code Identifiers} has the spelling rules, and {@code DictionaryNames} resolves clashes.
 */
package dev.phrasebook.processor.internal.names;
