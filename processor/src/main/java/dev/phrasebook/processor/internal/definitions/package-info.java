/**
 * Checks the definitions of symbols. Start with {@code DefinitionChecker}, which decides which formal properties of a
 * dictionary are valid definitions. {@code CoverageProof} then uses them to check the {@code covers} of a
 * {@code @Vocabulary}.
 */
package dev.phrasebook.processor.internal.definitions;
