package dev.phrasebook.internal.xml;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlOutTest {
    private static String written(boolean pretty, Consumer<XmlOut> writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(bytes);
        writing.accept(new XmlOut(sink, pretty, Limits.STANDARD));
        sink.flush();
        return bytes.toString(UTF_8);
    }

    private static Foreign element(String name, String text, Markup.Attribute... attributes) {
        return Foreign.of(
                "", List.of(new Markup.Start("", name, List.of(attributes)), new Markup.Text(text), new Markup.End()));
    }

    @Test
    void escapesMarkupAndWhateverAParserWouldNormalise() {
        String text = "<>&\"'\t\r\n\u0085\u2028é";

        assertThat(written(
                        false,
                        out -> out.start("a").attribute("b", text).text(text).end("a")))
                .isEqualTo("<a b=\"&lt;&gt;&amp;&quot;'&#9;&#13;&#10;&#133;&#8232;é\">"
                        + "&lt;&gt;&amp;\"'&#9;&#13;&#10;&#133;&#8232;é</a>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"D800", "FFFE", "FFFF"})
    void aCharacterThatXmlLacksIsRefused(String code) {
        String text = Character.toString(Integer.parseInt(code, 16));

        assertThat(faultOf(() -> written(false, out -> out.start("a").text(text))))
                .isEqualTo("in: XML cannot hold the character U+" + code + " in '" + text
                        + "'; use binary, json or popcorn");
    }

    @Test
    void nothingIsIndentedInsideAnElementWithText() {
        String xml = written(true, out -> {
            out.start("a").start("b").text("x").start("c").end("c");
            out.end("b");
            out.start("d").end("d");
            out.end("a");
        });

        assertThat(xml).isEqualTo("<a>\n  <b>x<c/></b>\n  <d/>\n</a>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            style  | a > b     | <style>a > b</style>
            script | a > b     | <script>a > b</script>
            script | a < b     | <script>a &lt; b</script>
            script | a && b    | <script>a &amp;&amp; b</script>
            script | a[b[0]]>1 | <script>a[b[0]]&gt;1</script>
            span   | a > b     | <span>a &gt; b</span>
            span   | ~~        | <span></span>
            br     | ~~        | <br/>
            """)
    void foreignContentInAPageIsValidXmlThatAlsoSuitsHtmlWherePossible(String name, String text, String xml) {
        assertThat(written(false, out -> out.setInPage(true).foreign(element(name, text), "")))
                .isEqualTo(xml);
    }

    @Test
    void aForeignElementWithABadNameOrAttributeIsRefused() {
        String refusal = "in: XML cannot hold the name or the attributes of the foreign element ";
        Foreign badAttribute = element("a", "", new Markup.Attribute("", "", "@click", ""));

        assertThat(faultOf(() -> written(false, out -> out.foreign(element("1a", ""), ""))))
                .isEqualTo(refusal + "'1a'");
        assertThat(faultOf(() -> written(false, out -> out.foreign(badAttribute, ""))))
                .isEqualTo(refusal + "'a'");
    }

    @Test
    void declaresEachPrefixOnceAndReportsBothKindsOfId() {
        List<String> ids = new ArrayList<>();
        List<Markup.Attribute> attributes = List.of(
                new Markup.Attribute("urn:p", "p", "id", "1"),
                new Markup.Attribute("urn:p", "p", "b", "2"),
                new Markup.Attribute(XMLConstants.XML_NS_URI, "xml", "id", "3"),
                new Markup.Attribute("", "", "id", "4"));

        assertThat(written(
                        false,
                        out -> out.reportIdsTo(ids::add)
                                .start("a")
                                .attributes(attributes)
                                .end("a")))
                .isEqualTo("<a xmlns:p=\"urn:p\" p:id=\"1\" p:b=\"2\" xml:id=\"3\" id=\"4\"/>");
        assertThat(ids).containsExactly("3", "4");
    }
}
