package dev.phrasebook.internal.lexical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolUrlsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            http://example.org/cd | shapes | area   | http://example.org/cd/shapes#area
            http://example.org/cd | a/b    | c#d e% | http://example.org/cd/a%2Fb#c%23d%20e%25
            ~~                    | shapes | area   | urn:phrasebook:cd/carrier#symbol::shapes:area
            ~ urn:x~              | shapes | area   | urn:phrasebook:cd/carrier#symbol:%20urn%3Ax:shapes:area
            urn:x                 | shapes | ~~     | urn:phrasebook:cd/carrier#symbol:urn%3Ax:shapes:
            """)
    void everySymbolHasAUrlThatGivesItBack(String base, String dictionary, String name, String url) {
        Symbol<?> symbol = Exprs.symbol(base, dictionary, name);

        assertThat(SymbolUrls.of(symbol)).isEqualTo(url);
        assertThat(SymbolUrls.inDictionary(url)).isEqualTo(symbol);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://example.org/functions/f       | f
            http://example.org/functions/f/#     | f
            http://example.org#f                 | f
            http://example.org/#f                | f
            urn:example:f                        | urn:example:f
            /                                    | /
            urn:phrasebook:cd/carrier#symbol:a:b | symbol:a:b
            """)
    void aUrlWithNoDictionaryIsNamedByItsLastSegment(String url, String name) {
        assertThat(SymbolUrls.inDictionary(url)).isNull();
        assertThat(SymbolUrls.external(url)).isEqualTo(Exprs.symbol(url, "external", name));
        assertThat(SymbolUrls.isExternal(SymbolUrls.external(url))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            http://example.org/f           | shapes   | f
            http://example.org/f           | external | g
            http://example.org/cd/shapes#f | external | f
            ~ http://example.org/f~        | external | f
            http://example.org/ f          | external | ~ f~
            """)
    void aSymbolIsNotExternalIfItsBaseWouldReadBackAsAnother(String base, String dictionary, String name) {
        assertThat(SymbolUrls.isExternal(Exprs.symbol(base, dictionary, name))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://www.openmath.org/cd/arith1.ocd#plus",
                "https://openmath.org/CDs/arith1.xhtml#plus",
                "http://www.openmath.org/CD/mathml/arith1.html#plus"
            })
    void oldAddressesOfTheStandardDictionariesAreUpdated(String url) {
        assertThat(SymbolUrls.modernized(url)).isEqualTo("http://www.openmath.org/cd/arith1#plus");
    }

    @ParameterizedTest
    @CsvSource({"a+b%20c, a+b c", "%CE%B1, α", "100%, 100%"})
    void unescapingKeepsPlusSignsAndMalformedEscapes(String escaped, String text) {
        assertThat(SymbolUrls.unescape(escaped)).isEqualTo(text);
    }
}
