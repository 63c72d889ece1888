package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Everything needed to generate the translator of one {@code @Vocabulary}.
 *
 * @param symbols the classes of the symbols that get a method, by dictionary
 * @param writtenOut the symbols that the translator replaces by their definitions
 */
public record VocabularyNames(
        String name,
        ClassName translator,
        Map<KnownDictionary, Set<ClassName>> symbols,
        Set<SbmlSymbol> sbmlSymbols,
        List<ClassName> constructs,
        Set<Tree.Symbol> writtenOut) {}
