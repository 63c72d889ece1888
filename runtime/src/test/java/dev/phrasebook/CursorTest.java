package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.stream.util.StreamReaderDelegate;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Reading at, and writing to, a program's own StAX cursors: the JDK's and Woodstox's. */
class CursorTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();
    private static final String UNITS =
            "<doc xmlns:c='urn:c' xmlns:m='http://www.w3.org/1998/Math/MathML'><m:math><m:cn c:units='s'>2</m:cn></m:math><next/></doc>";
    private static final String ENTITIES =
            "<!DOCTYPE d [<!ENTITY z '0'><!ENTITY x '<ci>x</ci>'><!ENTITY m '<math>&x;</math>'><!ENTITY n '&m;'>]>";
    private static final String LINE_IN_ATTRIBUTE = Terms.math("<cn xmlns:c='urn:c' c:note='a&#10;b&#9;c'>1</cn>");

    static Stream<XMLInputFactory> parsers() {
        return Stream.of(XMLInputFactory.newDefaultFactory(), new WstxInputFactory());
    }

    private static XMLStreamReader open(XMLInputFactory parser, String xml) throws XMLStreamException {
        return parser.createXMLStreamReader(new StringReader(xml));
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void readingStopsOnTheEndTag(XMLInputFactory parser) throws XMLStreamException {
        XMLStreamReader cursor = open(parser, UNITS);
        cursor.nextTag();
        cursor.nextTag();

        assertThat(STANDARD.read(cursor)).isEqualTo(STANDARD.read(UNITS));
        cursor.nextTag();
        assertThat(cursor.getLocalName()).isEqualTo("next");
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void namespacesAreResolvedForACursorThatIgnoresThem(XMLInputFactory parser) throws XMLStreamException {
        parser.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        for (String xml : List.of(
                UNITS,
                "<ci xmlns='http://www.w3.org/1998/Math/MathML' xml:lang='en'>x</ci>",
                "<d xmlns:o='http://www.openmath.org/OpenMath' cdbase='urn:b'><o:OMS cd='a' name='b'/></d>",
                Terms.math(
                        "<semantics><ci>x</ci><annotation-xml><a xmlns='urn:a'><b xmlns=''/></a></annotation-xml></semantics>"))) {
            assertThat(STANDARD.read(open(parser, xml))).isEqualTo(STANDARD.read(xml));
            XMLStreamReader onRoot = open(parser, xml);
            onRoot.nextTag();
            assertThat(STANDARD.read(onRoot)).isEqualTo(STANDARD.read(xml));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCursorOverADomDoesNotKnowHowThatWasBuilt(boolean namespaceAware) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setNamespaceAware(namespaceAware);
        Document dom = factory.newDocumentBuilder().parse(new ByteArrayInputStream(UNITS.getBytes(UTF_8)));

        assertThat(STANDARD.read(new WstxInputFactory().createXMLStreamReader(new DOMSource(dom))))
                .isEqualTo(STANDARD.read(UNITS));
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void aPrefixThatWasDeclaredOutOfSightIsRefusedInAFormula(XMLInputFactory parser) throws XMLStreamException {
        parser.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);

        assertThat(STANDARD.read(open(parser, "<s:law s:id='a'><math><cn>1</cn></math></s:law>")))
                .isEqualTo(Literals.integer(1));
        for (String xml : List.of("<d><m:math><m:cn>1</m:cn></m:math></d>", "<math><cn c:units='s'>1</cn></math>")) {
            assertThatThrownBy(() -> STANDARD.formulas(open(parser, xml)))
                    .isInstanceOf(PhrasebookException.class)
                    .hasMessageContainingAll("<cursor>:1:", "prefix");
        }
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void anEntityThatIsNotReplacedIsRefusedWhereItMatters(XMLInputFactory parser) throws XMLStreamException {
        parser.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);

        assertThat(STANDARD.read(open(parser, ENTITIES + "<d>&z;&amp;<math><cs>&lt;&#48;</cs></math></d>")))
                .isEqualTo(Literals.string("<0"));
        for (String content : List.of(
                "<math><cn>1&z;</cn></math>",
                "<math>&x;<cn>1</cn></math>",
                "&m;",
                "&n;",
                "<OMOBJ><OMI>1&z;</OMI></OMOBJ>")) {
            assertThatThrownBy(() -> STANDARD.formulas(open(parser, ENTITIES + "<d>" + content + "</d>")))
                    .isInstanceOf(PhrasebookException.class)
                    .hasMessageContaining("is not expanded");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<math><cn>1&#0;</cn></math>",
                "<math>a&#0;</math>",
                "<math>  &#0;</math>",
                "<math><![CDATA[a\u0001]]></math>",
                "<OMSTR>a&b</OMSTR>",
                "<d>a&#0;</d>"
            })
    void errorsThatALazyParserThrowsLateAreOurs(String xml) throws XMLStreamException {
        XMLStreamReader wrapped = new StreamReaderDelegate(open(new WstxInputFactory(), xml));

        assertThatThrownBy(() -> STANDARD.read(wrapped)).isInstanceOf(PhrasebookException.class);
    }

    static Stream<XMLOutputFactory> writers() {
        return Stream.of(XMLOutputFactory.newDefaultFactory(), new WstxOutputFactory());
    }

    private static void writeInDocument(Expr<?> expr, XMLStreamWriter cursor) throws XMLStreamException {
        cursor.writeStartElement("doc");
        STANDARD.write(expr, Format.MATHML, cursor);
        cursor.writeEndElement();
        cursor.close();
    }

    @ParameterizedTest
    @MethodSource("writers")
    void writesTextOrADom(XMLOutputFactory writers) throws Exception {
        Expr<?> expr = List1.list(
                STANDARD.read(UNITS),
                Literals.string("a\r\nb"),
                STANDARD.read(
                        Terms.math("<semantics><ci>x</ci><annotation-xml><a xmlns=''/></annotation-xml></semantics>")));
        StringWriter text = new StringWriter();
        Document dom = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .newDocument();

        writeInDocument(expr, writers.createXMLStreamWriter(text));
        writeInDocument(expr, writers.createXMLStreamWriter(new DOMResult(dom)));

        assertThat(text.toString()).startsWith("<doc><math");
        assertThat(STANDARD.read(text.toString())).isEqualTo(expr);
        assertThat(dom.getElementsByTagName("cs").item(0).getTextContent()).isEqualTo("a\r\nb");
        assertThat(STANDARD.read(dom.getDocumentElement())).isEqualTo(expr);
    }

    @Test
    void aLineFeedInAnAttributeIsKeptOrRefused() throws XMLStreamException {
        Expr<?> expr = STANDARD.read(LINE_IN_ATTRIBUTE);
        StringWriter kept = new StringWriter();
        StringWriter refused = new StringWriter();
        XMLStreamWriter ofTheJdk = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(refused);

        writeInDocument(expr, new WstxOutputFactory().createXMLStreamWriter(kept));

        assertThat(STANDARD.read(kept.toString())).isEqualTo(expr);
        assertThatThrownBy(() -> STANDARD.write(expr, Format.MATHML, ofTheJdk))
                .isInstanceOf(PhrasebookException.class)
                .hasMessageContainingAll("note", "Woodstox");
        ofTheJdk.flush();
        assertThat(refused.toString()).isEmpty();
    }
}
