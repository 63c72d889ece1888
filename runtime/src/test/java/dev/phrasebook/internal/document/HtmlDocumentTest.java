package dev.phrasebook.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads pages that the unclosed {@code <br>} keeps from being XML. */
class HtmlDocumentTest {
    private static Expr<?> read(String formula) {
        return Phrasebook.standard().read(("<html><br>\n" + formula).getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <math><CI>x<!-- y --></CI></math>                                | $x
            <omobj><omv NAME=x /></omobj>                                    | $x
            <OMOBJ><OMV name=x xml:lang=en /></OMOBJ>                        | $x
            <m:math><m:ci><![CDATA[x]]></m:ci></m:math>                      | $x
            <OMOBJ><OMSTR>a&lt;<![CDATA[<b>&lt;]]><!-- c --></OMSTR></OMOBJ> | "a<<b>&lt;"
            <math><csymbol definitionurl='http://www.openmath.org/cd/nums1#pi'>p</csymbol></math> | nums1.pi
            """)
    void aFormulaMeansWhatItWouldInXml(String markup, String popcorn) {
        assertThat(read(markup).withoutAttributions())
                .isEqualTo(Phrasebook.builder().from(Dialect.POPCORN).build().read(popcorn));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <m:math><m:ci><![CDATA[a>b]]></m:ci></m:math> | 2:15: HTML ends this CDATA section at its first >; write the text with &lt; and &gt; instead
            <OMOBJ><OMSTR><b>a</b></OMSTR></OMOBJ>        | 2:15: a string holds text only, not markup; write < as &lt;
            <math><ci>x</math>                            | 2:7: <ci> has no end tag, or HTML within it has ended it; close it, and keep HTML out of the formula
            <math><ci>x</ci>                              | 2:1: <math> has no end tag, or HTML within it has ended it; close it, and keep HTML out of the formula
            """)
    void whatHtmlWouldChangeIsRefused(String markup, String message) {
        assertThatThrownBy(() -> read(markup)).hasMessage("<bytes>:" + message);
    }
}
