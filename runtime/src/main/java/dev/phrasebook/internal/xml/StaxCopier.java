package dev.phrasebook.internal.xml;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Markup;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** Replays XML text that we have written as calls on the user's {@link XMLStreamWriter}. */
public final class StaxCopier {
    private StaxCopier() {}

    public static void copy(String xml, XMLStreamWriter out) {
        try {
            boolean bare = leavesWhiteSpaceBare(out);
            if (bare && xml.contains("&#")) {
                refuseWhiteSpaceInAttributes(xml);
            }
            XMLStreamReader in = Parsers.plain(new StringReader(xml));
            while (in.hasNext()) {
                switch (in.next()) {
                    case XMLStreamConstants.START_ELEMENT -> copyStartTag(in, out);
                    case XMLStreamConstants.END_ELEMENT -> out.writeEndElement();
                    case XMLStreamConstants.CHARACTERS -> copyText(in.getText(), bare, out);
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

    /**
     * Whether this is the JDK's writer, which does not escape tabs and line ends. It is recognised by a property that
     * only it has. Unescaped, a carriage return reads back as a line feed, and in an attribute all three read back as
     * spaces.
     */
    private static boolean leavesWhiteSpaceBare(XMLStreamWriter out) {
        try {
            return Objects.equals(out.getProperty("escapeCharacters"), true);
        } catch (IllegalArgumentException | UnsupportedOperationException anotherWriter) {
            return false;
        }
    }

    /**
     * Throws if an attribute contains a tab or a line end, since StAX cannot write a character reference there. This
     * runs before anything is written.
     */
    private static void refuseWhiteSpaceInAttributes(String xml) throws XMLStreamException {
        for (XMLStreamReader in = Parsers.plain(new StringReader(xml)); in.hasNext(); in.next()) {
            for (int i = 0; in.isStartElement() && i < in.getAttributeCount(); i++) {
                if (in.getAttributeValue(i).chars().anyMatch(c -> c < ' ')) {
                    throw new XMLStreamException("the JDK's writer would lose the tab or line end in the attribute "
                            + in.getAttributeLocalName(i)
                            + "; use another writer, such as Woodstox's, or write text or a DOM");
                }
            }
        }
    }

    private static void copyText(String text, boolean bare, XMLStreamWriter out) throws XMLStreamException {
        int from = 0;
        for (int at = text.indexOf('\r'); bare && at >= 0; at = text.indexOf('\r', from)) {
            out.writeCharacters(text.substring(from, at));
            out.writeEntityRef("#13");
            from = at + 1;
        }
        out.writeCharacters(text.substring(from));
    }
}
