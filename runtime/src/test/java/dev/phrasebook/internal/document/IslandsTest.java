package dev.phrasebook.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.xml.XmlSyntax;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IslandsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # namespace, name, prefixed, root, kind
            MATHML,   math,  true,  false, MATH
            urn:host, math,  false, false, MATH
            urn:host, math,  true,  false, NONE
            '',       OMOBJ, false, false, OPENMATH
            '',       OMA,   false, true,  OPENMATH
            '',       OMA,   false, false, NONE
            OPENMATH, OMA,   false, false, OPENMATH
            OPENMATH, OMEGA, false, true,  NONE
            MATHML,   apply, true,  false, EXPRESSION
            MATHML,   mrow,  true,  false, NONE
            MATHML,   mrow,  true,  true,  EXPRESSION
            '',       apply, false, true,  EXPRESSION
            '',       apply, false, false, NONE
            urn:host, apply, false, true,  NONE
            """)
    void anElementWithNoWrapperCountsOnlyAsTheRootOrInItsOwnNamespace(
            String namespace, String name, boolean prefixed, boolean root, Islands.Kind kind) {
        String uri = namespace.replace("MATHML", XmlSyntax.MATHML).replace("OPENMATH", XmlSyntax.OPENMATH);
        assertThat(Islands.kind(uri, name, prefixed, root)).isEqualTo(kind);
    }
}
