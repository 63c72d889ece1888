package dev.phrasebook.processor.internal;

import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.library;
import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.LibraryNames;
import dev.phrasebook.processor.internal.read.RecordedFindings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyEntriesTest {
    private final RecordedFindings recorded = new RecordedFindings();
    private final VocabularyEntries entries = new VocabularyEntries("V", candidates(), recorded.findings());

    private static Map<String, List<KnownDictionary>> candidates() {
        Map<String, List<KnownDictionary>> candidates = new LinkedHashMap<>();
        candidates.put("sets", List.of(known("mine", "sets", "size", "union")));
        candidates.put("lists", List.of(known("mine", "lists", "size", "first")));
        candidates.put("org.units", List.of(known("mine", "org.units", "si.metre")));
        candidates.put("list", List.of(known("one", "list", "nil"), known("two", "list", "nil")));
        return candidates;
    }

    private static KnownDictionary known(String packageName, String name, String... symbols) {
        Cd cd = dictionary(
                name, Stream.of(symbols).map(one -> symbol(one, "set")).toArray(CdSymbol[]::new));
        return LibraryNames.of(library(cd), packageName, Map.of())
                .dictionaries()
                .get(0)
                .known();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            lists,              lists.size lists.first
            sets.union,         sets.union
            org.units.si.metre, org.units.si.metre
            sbml,               external.time external.avogadro external.delay external.rateOf
            distrib.normal,     external.normal
            """)
    void anEntryIsADictionaryOrOneSymbol(String entry, String labels) {
        entries.add(entry);
        assertThat(entries.symbols().stream().map(Tree.Symbol::label)).containsExactly(labels.split(" ", -1));
        assertThat(recorded.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            list.nil     | could mean one.list or two.list; put the package of one alone in dictionaryPackages
            listss.size  | is no dictionary or symbol; did you mean lists.size?
            lists.union  | is no dictionary or symbol; did you mean sets.union?
            sets.onion   | is no dictionary or symbol; did you mean sets.union?
            rateof       | is no dictionary or symbol; did you mean sbml.rateOf?
            sets#product | is no dictionary or symbol; after sets and a dot comes one of size, union
            """)
    void aWrongEntryAddsNothingAndGetsARemedy(String entry, String problem) {
        entries.add(entry);
        assertThat(entries.symbols()).isEmpty();
        assertThat(recorded.messages())
                .containsExactly("error the entry '" + entry + "' of the vocabulary V " + problem);
    }
}
