package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.Parsers;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.model.Markup;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Reads from and writes to a program's own DOM, whether or not it was built with namespaces. */
public final class Dom {
    private Dom() {}

    public static FormulaSource formulas(org.w3c.dom.Element root, MarkupReaders readers) {
        return new SourceSequence() {
            private boolean copied;

            @Override
            @Nullable
            FormulaSource nextSource() {
                if (copied) {
                    return null;
                }
                copied = true;
                return SourceSequence.inTree(copy(root, readers.limits()), true, readers);
            }
        };
    }

    private static Element copy(Node root, Limits limits) {
        Namespaces namespaces = inheritedBy(root);
        TreeBuilder builder = new TreeBuilder(limits);
        Node node = root;
        while (true) {
            if (node.getNodeType() == Node.ELEMENT_NODE) {
                builder.start(enter(node, namespaces));
            } else if (node.getNodeType() == Node.TEXT_NODE || node.getNodeType() == Node.CDATA_SECTION_NODE) {
                builder.text(node.getNodeValue());
            }
            if (node.hasChildNodes()) {
                node = node.getFirstChild();
                continue;
            }
            for (; ; node = node.getParentNode()) {
                if (node.getNodeType() == Node.ELEMENT_NODE) {
                    namespaces.leave();
                    Element closed = builder.end();
                    if (node.isSameNode(root)) {
                        return closed;
                    }
                }
                if (node.getNextSibling() != null) {
                    node = node.getNextSibling();
                    break;
                }
            }
        }
    }

    private static Namespaces inheritedBy(Node node) {
        Deque<Node> ancestors = new ArrayDeque<>();
        for (Node above = node.getParentNode(); above instanceof org.w3c.dom.Element; above = above.getParentNode()) {
            ancestors.push(above);
        }
        Namespaces namespaces = new Namespaces();
        ancestors.forEach(ancestor -> enter(ancestor, namespaces));
        return namespaces;
    }

    private static Element enter(Node element, Namespaces namespaces) {
        Map<String, String> attributes = new LinkedHashMap<>();
        declare(element, attributes);
        NamedNodeMap given = element.getAttributes();
        for (int i = 0; i < given.getLength(); i++) {
            Node attribute = given.item(i);
            attributes.put(attribute.getNodeName(), attribute.getNodeValue());
            if (attribute.getPrefix() != null && !attribute.getPrefix().equals("xmlns")) {
                declare(attribute, attributes);
            }
        }
        return namespaces.enter(element.getNodeName(), attributes);
    }

    /** A DOM that was built in code knows its namespaces without declaring them. */
    private static void declare(Node node, Map<String, String> attributes) {
        if (node.getNamespaceURI() != null) {
            attributes.put(node.getPrefix() == null ? "xmlns" : "xmlns:" + node.getPrefix(), node.getNamespaceURI());
        }
    }

    /** Appends XML that we wrote. */
    public static org.w3c.dom.Element append(String xml, Node parent) {
        Document document = parent instanceof Document own ? own : parent.getOwnerDocument();
        Deque<Node> open = new ArrayDeque<>(List.of(parent));
        try {
            XMLStreamReader in = Parsers.plain(new StringReader(xml));
            while (in.hasNext()) {
                switch (in.next()) {
                    case XMLStreamConstants.START_ELEMENT -> open.push(create(TreeBuilder.startTag(in, 0), document));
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
        return (org.w3c.dom.Element) parent.getLastChild();
    }

    private static Node create(Element tag, Document document) {
        org.w3c.dom.Element element = document.createElementNS(tag.namespace(), tag.name());
        for (Markup.Attribute attribute : tag.attributes()) {
            String name = attribute.prefix().isEmpty() ? attribute.name() : attribute.prefix() + ":" + attribute.name();
            element.setAttributeNS(
                    attribute.namespace().isEmpty() ? null : attribute.namespace(), name, attribute.value());
        }
        return element;
    }
}
