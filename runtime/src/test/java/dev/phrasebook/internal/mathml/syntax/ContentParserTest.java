package dev.phrasebook.internal.mathml.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlOut;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markup becomes typed nodes, the same from a cursor and from the general tree, and nothing of it is lost. */
class ContentParserTest {
    private static XMLStreamReader at(String xml) throws XMLStreamException {
        XMLStreamReader cursor = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(xml));
        cursor.nextTag();
        return cursor;
    }

    private static ParsedFormula parse(String xml) throws XMLStreamException {
        return new ContentParser(Limits.STANDARD).read(at(xml), 0, "");
    }

    private static String print(ParsedFormula formula) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(bytes);
        new ContentPrinter(new XmlOut(sink, false, Limits.STANDARD), node -> node).print(formula.markup());
        sink.flush();
        return bytes.toString(UTF_8);
    }

    private static String kinds(ParsedFormula formula) {
        List<String> kinds = new ArrayList<>();
        ContentNodes.walk(formula.expression(), node -> {
            kinds.add(node.getClass().getSimpleName());
            return node.children();
        });
        return String.join(" ", kinds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><diff/><bvar><ci>x</ci><degree><cn>2</cn></degree></bvar><ci>y</ci></apply> | Apply OperatorElement Bvar Ci Qualifier Cn Ci
            <bind><csymbol cd="a">b</csymbol><set><cs> s </cs><cbytes>aGk=</cbytes></set></bind> | Bind Csymbol Container Cs Cbytes
            <piecewise><piece><tendsto/></piece><otherwise><share src="#a"/></otherwise></piecewise> | Piecewise Piece Tendsto Otherwise Share
            <interval><cn type="rational">1<sep/><mi>n</mi></cn><ci><mi>b</mi></ci></interval> | Interval Cn Ci
            <declare><ci>f</ci><fn><cerror><mi>e</mi></cerror></fn></declare> | Declare Ci Fn Cerror Presentation
            <semantics><ci>x</ci><annotation-xml><ci>y</ci></annotation-xml></semantics> | Semantics Ci ForeignAnnotation
            <semantics><mi>x</mi><annotation-xml><ci>y</ci></annotation-xml></semantics> | ParallelMarkup Presentation ContentAnnotation Ci
            <mrow><reln><eq/></reln></mrow> | Apply OperatorElement
            <list><apply/><plus>1</plus><tuple/><bvar><pi/>text</bvar></list> | Container Malformed Malformed Unknown Malformed OperatorElement
            """)
    void eachElementGetsItsNode(String xml, String kinds) throws XMLStreamException {
        ParsedFormula streamed = parse(xml);
        ParsedFormula fromTree =
                ParsedFormula.of(ContentParser.adopt(new TreeBuilder(Limits.STANDARD).read(at(xml), 0), ""));
        for (ParsedFormula formula : List.of(streamed, fromTree, ParsedFormula.of(streamed.toElement()))) {
            assertThat(kinds(formula)).isEqualTo(kinds);
            assertThat(print(formula).replace(" xmlns=\"\"", "")).isEqualTo(xml);
            assertThat(formula.height()).isEqualTo(fromTree.height());
            assertThat(formula.linked()).isEqualTo(xml.contains("<share"));
        }
    }

    @Test
    void aMalformedElementKeepsItsFaultAndItsPlace() throws XMLStreamException {
        ContentNode second =
                parse("<list><ci>a</ci>\n<fn/></list>").markup().children().get(1);
        assertThat(second)
                .isInstanceOfSatisfying(
                        Malformed.class,
                        malformed -> assertThat(malformed.fault().in(Position.UNKNOWN, Remedies.METHODS))
                                .hasMessageContaining(":2:")
                                .hasMessageEndingWith("<fn> needs exactly one child, not 0"));
    }
}
