package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The classes that one translator takes.
 *
 * @param symbols the classes of the declared symbols, by their dictionary
 * @param writtenOut the symbols that arrive as their definitions
 */
public record VocabularyNames(
        String name,
        ClassName translator,
        Map<KnownDictionary, Set<ClassName>> symbols,
        Set<SbmlSymbol> sbmlSymbols,
        List<ClassName> constructs,
        Set<Tree.Symbol> writtenOut) {}
