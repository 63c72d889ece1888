package dev.phrasebook.processor.internal;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.read.Findings;
import dev.phrasebook.processor.internal.read.Suggestions;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the classes for entries such as {@code arith1} and {@code transc1.sin}. */
final class VocabularyEntries {
    private final Map<String, KnownDictionary> dictionaries;
    private final Findings findings;
    private final Map<KnownDictionary, Set<ClassName>> classes = new LinkedHashMap<>();

    VocabularyEntries(Map<String, KnownDictionary> dictionaries, Findings findings) {
        this.dictionaries = dictionaries;
        this.findings = findings;
    }

    Map<KnownDictionary, Set<ClassName>> classes() {
        return classes;
    }

    void add(String entry) {
        KnownDictionary whole = dictionaries.get(entry);
        if (whole != null) {
            declare(whole, whole.classes().values());
            return;
        }
        // Both names may have dots of their own.
        for (int dot = entry.indexOf('.'); dot >= 0; dot = entry.indexOf('.', dot + 1)) {
            KnownDictionary dictionary = dictionaries.get(entry.substring(0, dot));
            ClassName symbol = dictionary == null ? null : dictionary.classes().get(entry.substring(dot + 1));
            if (dictionary != null && symbol != null) {
                declare(dictionary, List.of(symbol));
                return;
            }
        }
        findings.errors()
                .accept(
                        "the vocabulary's entry '" + entry + "' is no dictionary or symbol"
                                + meant(entry)
                                        .map(near -> "; did you mean " + near + "?")
                                        .orElse(
                                                "; write it as arith1 or transc1.sin, and name the package of a dictionary from another jar in dictionaryPackages"));
    }

    private void declare(KnownDictionary dictionary, Collection<ClassName> symbols) {
        classes.computeIfAbsent(dictionary, first -> new LinkedHashSet<>()).addAll(symbols);
    }

    /** A slip in either name, or the right symbol in another dictionary or in none. */
    private Optional<String> meant(String entry) {
        int dot = entry.indexOf('.');
        String symbol = entry.substring(dot + 1);
        Optional<String> dictionary =
                Suggestions.nearest(dot < 0 ? entry : entry.substring(0, dot), dictionaries.keySet());
        Optional<String> misspelt = dot < 0
                ? dictionary
                : dictionary
                        .map(dictionaries::get)
                        .flatMap(near -> Suggestions.nearest(
                                        symbol, near.classes().keySet())
                                .map(name -> near.name() + "." + name));
        Optional<String> elsewhere = dictionaries.values().stream()
                .filter(other -> other.classes().containsKey(symbol))
                .min(Comparator.comparing(other -> !dictionary.equals(Optional.of(other.name()))))
                .map(other -> other.name() + "." + symbol);
        return elsewhere.or(() -> misspelt);
    }
}
