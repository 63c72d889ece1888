package dev.phrasebook.internal.document;

import dev.phrasebook.internal.xml.Parsers;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.model.Markup;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Adds the output of one of our XML writers to the caller's DOM. */
public final class DomOutput {
    private DomOutput() {}

    /**
     * Parses one element, appends it to the parent, and returns it. An {@code <OMOBJ>} gets the standard {@code cdbase}
     * if it would otherwise inherit another.
     */
    public static Element append(String xml, Node parent) {
        Document document = parent instanceof Document own ? own : parent.getOwnerDocument();
        Deque<Node> open = new ArrayDeque<>(List.of(parent));
        try {
            XMLStreamReader in = Parsers.plain(new StringReader(xml));
            while (in.hasNext()) {
                switch (in.next()) {
                    case XMLStreamConstants.START_ELEMENT -> open.push(create(in, document));
                    case XMLStreamConstants.CHARACTERS ->
                        open.getFirst().appendChild(document.createTextNode(in.getText()));
                    case XMLStreamConstants.END_ELEMENT -> {
                        Node closed = open.pop();
                        open.getFirst().appendChild(closed);
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException("a writer made malformed XML", e);
        }
        Element written = (Element) parent.getLastChild();
        if (written.getLocalName().equals("OMOBJ")) {
            InheritedBase.within(parent).resetAttributes().forEach(attribute -> set(attribute, written));
        }
        return written;
    }

    /**
     * Creates the element at the cursor. It keeps its {@code xmlns} attributes, since not every serializer adds them.
     */
    private static Node create(XMLStreamReader in, Document document) {
        Element element =
                document.createElementNS(orNull(TreeBuilder.orEmpty(in.getNamespaceURI())), in.getLocalName());
        for (int i = 0; i < in.getNamespaceCount(); i++) {

            element.setAttributeNS(
                    XMLConstants.XMLNS_ATTRIBUTE_NS_URI,
                    Namespaces.declarationOf(in.getNamespacePrefix(i)),
                    TreeBuilder.orEmpty(in.getNamespaceURI(i)));
        }
        TreeBuilder.startTag(in, 0).attributes().forEach(attribute -> set(attribute, element));
        return element;
    }

    private static void set(Markup.Attribute attribute, Element element) {
        element.setAttributeNS(
                orNull(attribute.namespace()),
                Namespaces.qualified(attribute.prefix(), attribute.name()),
                attribute.value());
    }

    private static @Nullable String orNull(String namespace) {
        return namespace.isEmpty() ? null : namespace;
    }
}
