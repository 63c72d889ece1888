package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryDraftTest {
    private static DictionaryDraft draft(String definitions) {
        return DictionaryDraft.of("d", "urn:d", List.of(definitions.split(";")), List.of(), warning -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c = pi                   # nums1.pi
            c = pi; pi = 3           # <urn:d>d.pi
            f(pi) = pi; pi = 3       # lambda[$pi -> $pi]
            f(x) = sin(x); sin(x) = x # lambda[$x -> <urn:d>d.sin($x)]
            """)
    void aParameterHidesANewSymbolWhichHidesABuiltInName(String definitions, String meaning) {
        assertThat(draft(definitions).entries().get(0).meaning())
                .isEqualTo(Phrasebook.builder().from(Dialect.POPCORN).build().read(meaning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            f(xy) = xy + y    # 1:14: 'y' is unknown here; make it an argument of f, or define it
            c = 1;f(x) = g(x) # 2:8: 'g' is unknown here; make it an argument of f, or define it
            c = 1;d.c = 2     # 2:1: 'c' is defined twice; join the two in a piecewise
            f(x, 2) = x       # 1:3: the arguments on the left must be distinct names, and '2' is not
            µ = 1             # 1:1: expected a definition such as f(x, y) = x * y, or c = 2
            """)
    void aMistakeIsReportedAtItsLineAndColumn(String definitions, String message) {
        assertThatThrownBy(() -> draft(definitions)).hasMessage("<definitions>:" + message);
    }
}
