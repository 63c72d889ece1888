package dev.phrasebook.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamespaceCursorTest {
    /** Returns a cursor on the root, over a reader that does not process namespaces. */
    private static XMLStreamReader cursor(String document) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XMLStreamReader cursor = new NamespaceCursor(factory.createXMLStreamReader(new StringReader(document)));
        cursor.next();
        return cursor;
    }

    @Test
    void aPrefixMeansItsNearestDeclaration() throws XMLStreamException {
        XMLStreamReader cursor = cursor("<p:a xmlns:p='urn:1'><p:b xmlns:p='urn:2'/><p:c/><d/></p:a>");
        List<String> names = new ArrayList<>();
        for (; cursor.hasNext(); cursor.next()) {
            if (cursor.isStartElement()) {
                names.add("{" + cursor.getNamespaceURI() + "}" + cursor.getLocalName());
            }
        }
        assertThat(names).containsExactly("{urn:1}a", "{urn:2}b", "{urn:1}c", "{}d");
    }

    @Test
    void anAttributeIsFoundOnlyInItsOwnNamespace() throws XMLStreamException {
        XMLStreamReader cursor = cursor("<a xmlns='urn:default' xmlns:p='urn:p' p:id='prefixed' id='plain'/>");
        assertThat(cursor.getAttributeCount()).isEqualTo(2);
        assertThat(cursor.getAttributeValue("urn:p", "id")).isEqualTo("prefixed");
        assertThat(cursor.getAttributeValue(null, "id")).isEqualTo("plain");
        assertThat(cursor.getAttributeValue("urn:default", "id")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"p:math", "p:apply", "p:OMA"})
    void anUndeclaredPrefixIsRefusedOnlyWhereAFormulaMayStart(String name) throws XMLStreamException {
        XMLStreamReader cursor = cursor("<p:host><" + name + "/></p:host>");
        assertThatThrownBy(cursor::next)
                .hasMessage("no declaration of the prefix of " + name
                        + " is in sight; declare it, or let the parser know of namespaces");
    }
}
