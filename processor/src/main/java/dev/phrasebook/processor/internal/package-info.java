/**
 * Connects the annotations to the compiler. Start with {@code DictionaryProcessor}, which passes each annotation to a
 * step: {@code DictionaryStep}, {@code VocabularyStep} or {@code FacadeStep}.
 *
 * <p>The subpackages are the phases: {@code read} parses files into the types of {@code declared} and {@code formula},
 * {@code definitions} checks them, {@code names} chooses Java names, and {@code emit} generates the source.
 */
package dev.phrasebook.processor.internal;
