package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.ContentDictionary;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortGuesserTest {
    /** Returns the inferred signature of the first of the definitions, which are separated by semicolons. */
    private static String signatureOfFirst(String definitions, ContentDictionary... others) {
        DictionaryDraft draft =
                DictionaryDraft.of("d", "urn:d", List.of(definitions.split(";")), List.of(others), warning -> {});
        return draft.declarations().declarations().get(0).signature().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            f(x) = x                                     # (unknown x) -> unknown
            f(unused) = 1                                # (unknown unused) -> arithmetic
            f() = true                                   # () -> truth
            f(A, B) = set1.union(A, B)                   # (set A, set B) -> set
            f(a) = lambda(x, a * x)                      # (arithmetic a) -> function
            f(p) = g(p); g(p) = h(p); h(p) = k(p); k(p) = !p # (truth p) -> truth
            """)
    void eachSortIsTheOneThatTheBodyDemands(String definitions, String signature) {
        assertThat(signatureOfFirst(definitions)).isEqualTo(signature);
    }

    @Test
    void theSignaturesOfOtherDictionariesCount() {
        ContentDictionary.Builder other = ContentDictionary.builder("urn:o", "other");
        other.declare("empty", "application", "(set members) -> truth", "");
        assertThat(signatureOfFirst("f(S) = other.empty(S)", other.build())).isEqualTo("(set S) -> truth");
    }

    @Test
    void everySortIsUnknownBeforeGuessing() {
        SortGuesser guesser =
                new SortGuesser("d", "urn:d", List.of(DefinitionLine.parse(1, "f(x) = x + 1", "d")), List.of());
        assertThat(guesser.dictionary().find("f").orElseThrow().signature()).hasToString("(unknown x) -> unknown");
    }
}
