package dev.phrasebook.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.DocumentType;
import org.xml.sax.InputSource;

class UnexpandedEntitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            own  | plain text        | true
            own  | a &lt; b &#160;   | true
            own  | <math/>           | false
            own  | &other;           | false
            own  | &#60;math/>       | false
            own  | &#x26;other;      | false
            own  | file:formulas.xml | false
            own  |                   | false
            nbsp |                   | true
            """)
    void anEntityIsHarmlessIfItCannotExpandToMarkup(String name, String text, boolean isHarmless) {
        assertThat(UnexpandedEntities.isHarmless(name, text)).isEqualTo(isHarmless);
    }

    @ParameterizedTest
    @CsvSource({"text, true", "markup, false", "external, false", "undeclared, true"})
    void anEntityOfADomIsLookedUpInTheInternalSubset(String name, boolean isHarmless) throws Exception {
        String document =
                "<!DOCTYPE d [<!ENTITY text 'a'><!ENTITY markup '<a/>'><!ENTITY external SYSTEM 'absent'>]><d/>";
        DocumentType doctype = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(document)))
                .getDoctype();
        assertThat(UnexpandedEntities.isHarmless(name, doctype)).isEqualTo(isHarmless);
    }
}
