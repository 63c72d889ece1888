package dev.phrasebook.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaxCopierTest {
    private static String copiedByTheJdk(String xml) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        StaxCopier.copy(xml, out);
        out.close();
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a xmlns=\"urn:a\" xmlns:p=\"urn:p\" b=\"1\" p:c=\"2\"><d>&lt;</d></a>",
                "<a b=\"1\">&#13;x&#13;</a>"
            })
    void namespacesAttributesAndCarriageReturnsAreKept(String xml) throws XMLStreamException {
        assertThat(copiedByTheJdk(xml)).isEqualTo(xml);
    }
}
