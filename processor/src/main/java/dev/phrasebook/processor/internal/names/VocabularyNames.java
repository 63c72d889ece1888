package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The classes that one translator takes.
 *
 * @param symbols the classes of the declared symbols, by their dictionary
 */
public record VocabularyNames(
        String name, ClassName translator, Map<KnownDictionary, Set<ClassName>> symbols, List<ClassName> constructs) {}
