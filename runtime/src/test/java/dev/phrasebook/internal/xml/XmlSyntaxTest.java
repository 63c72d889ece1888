package dev.phrasebook.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Markup;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlSyntaxTest {
    @ParameterizedTest
    @CsvSource({
        "0x8, false",
        "0x9, true",
        "0x1F, false",
        "0x20, true",
        "0xD7FF, true",
        "0xD800, false",
        "0xDFFF, false",
        "0xE000, true",
        "0xFFFD, true",
        "0xFFFE, false",
        "0x10000, true"
    })
    void knowsTheRangesOfXmlsCharacters(int code, boolean allowed) {
        assertThat(XmlSyntax.isCharacter(code)).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~                                   | ~~    | a     | v    | true
            ~~                                   | ~~    | xmlns | v    | false
            ~~                                   | p     | a     | v    | false
            urn:p                                | p     | a     | v    | true
            urn:p                                | ~~    | a     | v    | false
            urn:p                                | p     | 1a    | v    | false
            urn:p                                | xmlns | a     | v    | false
            urn:p                                | xml   | a     | v    | false
            http://www.w3.org/2000/xmlns/        | p     | a     | v    | false
            http://www.w3.org/XML/1998/namespace | p     | id    | v    | false
            http://www.w3.org/XML/1998/namespace | xml   | id    | v    | true
            http://www.w3.org/XML/1998/namespace | xml   | id    | ~ v~ | false
            """)
    void anAttributeMustKeepTheRulesOfNamespaces(
            String namespace, String prefix, String name, String value, boolean writable) {
        assertThat(XmlSyntax.canBeWritten(List.of(new Markup.Attribute(namespace, prefix, name, value))))
                .isEqualTo(writable);
    }

    @ParameterizedTest
    @CsvSource({"urn:p, p, b, true", "urn:q, q, a, true", "urn:p, q, a, false", "urn:q, p, b, false"})
    void twoAttributesMayShareNeitherANameNorAPrefixForTwoNamespaces(
            String namespace, String prefix, String name, boolean writable) {
        Markup.Attribute first = new Markup.Attribute("urn:p", "p", "a", "");

        assertThat(XmlSyntax.canBeWritten(List.of(first, new Markup.Attribute(namespace, prefix, name, ""))))
                .isEqualTo(writable);
    }
}
