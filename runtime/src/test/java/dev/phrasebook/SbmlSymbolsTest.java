package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.processor.internal.names.SbmlSymbol;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SbmlSymbolsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://www.sbml.org/sbml/symbols/time",
                "http://www.openmath.org/cd/arith1#plus",
                "urn:x:cd/own#f",
                "http://example.org#f"
            })
    void aUrlGivesTheSymbolThatIsRead(String url) {
        Expr<?> read = Phrasebook.standard().read("<csymbol definitionURL='" + url + "'>label</csymbol>");

        assertThat(Phrasebook.symbolAt(url)).isEqualTo(Attribution.strip(read));
    }

    @Test
    void theConstantsAreThoseOfSbmlsUrls() {
        assertThat(SbmlSymbols.RATE_OF).isEqualTo(Phrasebook.symbolAt("http://www.sbml.org/sbml/symbols/rateOf"));
        assertThat(SbmlSymbols.CHISQUARE)
                .isEqualTo(Phrasebook.symbolAt("http://www.sbml.org/sbml/symbols/distrib/chisquare"));
    }

    @Test
    void aVocabularyCanNameEach() {
        assertThat(SbmlSymbol.ALL.stream()
                        .map(SbmlSymbol::id)
                        .<Symbol<?>>map(id -> Exprs.symbol(id.base(), id.dictionary(), id.name())))
                .containsExactlyElementsOf(
                        Stream.concat(SbmlSymbols.core().stream(), SbmlSymbols.distributions().stream())
                                .toList());
    }
}
