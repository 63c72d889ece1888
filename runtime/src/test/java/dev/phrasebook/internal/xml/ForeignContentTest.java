package dev.phrasebook.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignContentTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "a &amp; b", "a < b", "<a>", "<!-- a -->", "<p:a/>", "<a/></content><!-- --><content>"})
    void aPayloadThatIsNotXmlWithAnElementIsText(String payload) {
        Foreign text = Foreign.of("e", payload);

        assertThat(ForeignContent.fromPayload("e", payload, Limits.STANDARD)).isEqualTo(text);
        assertThat(ForeignContent.toPayload(text, Limits.STANDARD)).isEqualTo(payload);
    }

    @Test
    void markupKeepsItsTextAndNamespaces() {
        String payload = "x<a xmlns=\"urn:a\">&lt;</a>y";
        Foreign markup = Foreign.of(
                "e",
                List.of(
                        new Markup.Text("x"),
                        new Markup.Start("urn:a", "a", List.of()),
                        new Markup.Text("<"),
                        new Markup.End(),
                        new Markup.Text("y")));

        assertThat(ForeignContent.fromPayload("e", payload, Limits.STANDARD)).isEqualTo(markup);
        assertThat(ForeignContent.toPayload(markup, Limits.STANDARD)).isEqualTo(payload);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a/>          | <![CDATA[]]>&lt;a/&gt;
            <![CDATA[a]]> | <![CDATA[]]>&lt;![CDATA[a]]&gt;
            """)
    void textThatLooksLikeXmlIsEscapedAndMarked(String text, String payload) {
        assertThat(ForeignContent.toPayload(Foreign.of("e", text), Limits.STANDARD))
                .isEqualTo(payload);
        assertThat(ForeignContent.fromPayload("e", payload, Limits.STANDARD)).isEqualTo(Foreign.of("e", text));
    }
}
