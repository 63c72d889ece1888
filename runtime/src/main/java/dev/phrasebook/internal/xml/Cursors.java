package dev.phrasebook.internal.xml;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Markup;
import java.io.StringReader;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** Passes XML that we wrote to a program's own StAX writer. */
public final class Cursors {
    private Cursors() {}

    public static void copy(String xml, XMLStreamWriter out) {
        try {
            XMLStreamReader in = Parsers.plain(new StringReader(xml));
            while (in.hasNext()) {
                switch (in.next()) {
                    case XMLStreamConstants.START_ELEMENT -> copyStartTag(in, out);
                    case XMLStreamConstants.END_ELEMENT -> out.writeEndElement();
                    case XMLStreamConstants.CHARACTERS -> copyText(in.getText(), out);
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new PhrasebookException(
                    new Diagnostic(Position.UNKNOWN, "cannot write at the cursor: " + e.getMessage()), e);
        }
    }

    private static void copyStartTag(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        out.writeStartElement("", in.getLocalName(), TreeBuilder.orEmpty(in.getNamespaceURI()));
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            String prefix = TreeBuilder.orEmpty(in.getNamespacePrefix(i));
            if (prefix.isEmpty()) {
                out.writeDefaultNamespace(TreeBuilder.orEmpty(in.getNamespaceURI(i)));
            } else {
                out.writeNamespace(prefix, in.getNamespaceURI(i));
            }
        }
        for (Markup.Attribute attribute : TreeBuilder.startTag(in, 0).attributes()) {
            if (attribute.namespace().isEmpty()) {
                out.writeAttribute(attribute.name(), attribute.value());
            } else {
                out.writeAttribute(attribute.prefix(), attribute.namespace(), attribute.name(), attribute.value());
            }
        }
    }

    /** The JDK's writer leaves a carriage return bare, and a reader would take that for a line feed. */
    private static void copyText(String text, XMLStreamWriter out) throws XMLStreamException {
        int from = 0;
        for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', from)) {
            out.writeCharacters(text.substring(from, at));
            out.writeEntityRef("#13");
            from = at + 1;
        }
        out.writeCharacters(text.substring(from));
    }
}
