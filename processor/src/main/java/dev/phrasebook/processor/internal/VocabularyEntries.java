package dev.phrasebook.processor.internal;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.SbmlSymbol;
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

/**
 * Resolves the entries of a {@code @Vocabulary}, such as {@code arith1} and {@code transc1.sin}, to symbols and their
 * generated classes.
 */
final class VocabularyEntries {
    private final String vocabulary;
    private final Map<String, List<KnownDictionary>> candidates;
    private final Map<String, KnownDictionary> dictionaries = new LinkedHashMap<>();
    private final Findings findings;
    private final Map<KnownDictionary, Set<ClassName>> classes = new LinkedHashMap<>();

    private final Set<SbmlSymbol> sbmlSymbols = new LinkedHashSet<>();

    /**
     * Creates an empty set of entries.
     *
     * @param candidates the dictionaries that each name could mean. An ambiguous name is an error only if an entry uses
     *     it
     */
    VocabularyEntries(String vocabulary, Map<String, List<KnownDictionary>> candidates, Findings findings) {
        this.vocabulary = vocabulary;
        this.candidates = candidates;
        candidates.forEach((name, named) -> dictionaries.put(name, named.get(0)));
        this.findings = findings;
    }

    Map<KnownDictionary, Set<ClassName>> classes() {
        return classes;
    }

    Set<SbmlSymbol> sbmlSymbols() {
        return sbmlSymbols;
    }

    /** Returns every symbol that the entries named: those of dictionaries, then SBML's. */
    Set<Tree.Symbol> symbols() {
        Set<Tree.Symbol> all = new LinkedHashSet<>();
        classes.forEach((dictionary, named) -> dictionary.classes().forEach((symbol, type) -> {
            if (named.contains(type)) {
                all.add(new Tree.Symbol(dictionary.base(), dictionary.name(), symbol));
            }
        }));
        sbmlSymbols.forEach(symbol -> all.add(symbol.id()));
        return all;
    }

    /** Adds the symbols that an entry names, or reports an error if it is unknown or ambiguous. */
    void add(String entry) {
        for (List<KnownDictionary> rivals : candidates.values()) {
            if (rivals.size() > 1 && (entry + ".").startsWith(rivals.get(0).name() + ".")) {
                refuse(
                        entry,
                        "could mean "
                                + rivals.stream()
                                        .map(one -> one.factories().packageName())
                                        .collect(joining(" or "))
                                + "; put the package of one alone in dictionaryPackages");
                return;
            }
        }
        KnownDictionary whole = dictionaries.get(entry);
        if (whole != null) {
            declare(whole, whole.classes().values());
            return;
        }
        // Try each dot as the separator, since the names of both dictionaries and symbols may contain dots.
        for (int dot = entry.indexOf('.'); dot >= 0; dot = entry.indexOf('.', dot + 1)) {
            KnownDictionary dictionary = dictionaries.get(entry.substring(0, dot));
            ClassName symbol = dictionary == null ? null : dictionary.classes().get(entry.substring(dot + 1));
            if (dictionary != null && symbol != null) {
                declare(dictionary, List.of(symbol));
                return;
            }
        }
        List<SbmlSymbol> ofSbml = SbmlSymbol.ALL.stream()
                .filter(symbol -> entry.equals(symbol.group()) || entry.equals(symbol.entry()))
                .toList();
        if (!ofSbml.isEmpty()) {
            sbmlSymbols.addAll(ofSbml);
            return;
        }
        refuse(
                entry,
                "is no dictionary or symbol"
                        + suggestion(entry)
                                .map(near -> "; did you mean " + near + "?")
                                .orElseGet(() -> remedy(entry)));
    }

    private void refuse(String entry, String reason) {
        findings.errors().accept("the entry '" + entry + "' of the vocabulary " + vocabulary + " " + reason);
    }

    /** Returns the end of the message for an unknown entry that resembles no known one. */
    private String remedy(String entry) {
        KnownDictionary dictionary = dictionaries.get(entry.replaceFirst("[.#:/].*", ""));
        return dictionary != null
                ? "; after " + dictionary.name() + " and a dot comes one of "
                        + String.join(", ", dictionary.classes().keySet())
                : "; write it as arith1 or transc1.sin. The command \"phrasebook symbols WORD\" finds those, and dictionaryPackages adds those of another jar";
    }

    private void declare(KnownDictionary dictionary, Collection<ClassName> symbols) {
        classes.computeIfAbsent(dictionary, first -> new LinkedHashSet<>()).addAll(symbols);
    }

    /**
     * Guesses what an unknown entry was meant to be. It may have a typo in either name, or name a real symbol with the
     * wrong dictionary or with none.
     */
    private Optional<String> suggestion(String entry) {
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
        return elsewhere
                .or(() -> misspelt)
                .or(() -> SbmlSymbol.ALL.stream()
                        .filter(other -> other.name().equalsIgnoreCase(symbol)
                                || Suggestions.nearest(entry, List.of(other.entry()))
                                        .isPresent())
                        .map(SbmlSymbol::entry)
                        .findFirst());
    }
}
