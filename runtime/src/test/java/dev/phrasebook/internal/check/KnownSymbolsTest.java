package dev.phrasebook.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownSymbolsTest {
    private static final ContentDictionary OWN = ContentDictionary.builder("urn:b", "shapes")
            .declare("area", "application", "(set figure) -> arithmetic", "")
            .build();

    private static KnownSymbols known(boolean anyBase) {
        return new KnownSymbols(List.of(OWN), anyBase, Remedies.METHODS);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            urn:b/shapes#area,                        false, true
            http://example.org/any/shapes.ocd#area,   false, true
            shapes.ocd#area,                          false, true
            myshapes.ocd#area,                        false, false
            http://example.org/any/shapes#area,       false, false
            http://example.org/any/shapes#area,       true,  true
            http://example.org/any/other#area,        true,  false
            """)
    void anAddedDictionaryIsFoundByItsBaseOrItsFileName(String url, boolean anyBase, boolean isFound) {
        assertThat(known(anyBase).find(Phrasebook.symbolAt(url)))
                .isEqualTo(isFound ? OWN.find("area").orElseThrow() : null);
    }

    @Test
    void anUnknownSymbolIsReportedOnlyOnce() {
        KnownSymbols known = known(false);
        Symbol<?> misspelt = Exprs.symbol("urn:b", "shapes", "aera");
        assertThat(known.problemWith(misspelt))
                .hasValue(
                        "unknown symbol <urn:b>shapes.aera (did you mean <urn:b>shapes.area?): its dictionary has no such name");
        assertThat(known.problemWith(misspelt)).isEmpty();
    }

    @Test
    void aSymbolThatIsOnlyAUrlNeedsNoDeclaration() {
        assertThat(known(false).problemWith(SbmlSymbols.TIME)).isEmpty();
    }
}
