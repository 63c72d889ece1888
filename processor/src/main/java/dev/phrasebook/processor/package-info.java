/**
 * Annotations that generate Java classes for mathematical symbols at compile time.
 *
 * <p>A <em>symbol</em> is a name with a fixed meaning, such as {@code plus} or {@code pi}. OpenMath declares symbols in
 * XML files called <em>content dictionaries</em> ({@code .ocd}). A signature file ({@code .sts}) may add the types of
 * their arguments and results, and a group file ({@code .cdg}) lists several dictionaries.
 *
 * <ul>
 * <li>{@link dev.phrasebook.processor.Dictionaries} generates classes, factories and visitors from such files.
 * <li>{@link dev.phrasebook.processor.Vocabulary} generates an abstract translator for a chosen set of symbols.
 * <li>{@link dev.phrasebook.processor.DictionaryFiles} reads the same files at run time, without generating code.
 * </ul>
 */
package dev.phrasebook.processor;
