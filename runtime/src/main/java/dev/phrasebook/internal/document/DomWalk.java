package dev.phrasebook.internal.document;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.TreeBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.EntityReference;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Walks a DOM element in document order, and reports StAX events. It resolves prefixes itself, so the DOM need not be
 * namespace-aware.
 */
final class DomWalk {
    private final Node root;
    private final Namespaces namespaces = new Namespaces();
    private final List<Element> tagsAbove = new ArrayList<>();
    private Node node;
    private boolean started;
    private boolean leaving;
    private @Nullable Element tag;

    DomWalk(Node root) {
        this.root = root;
        this.node = root;
        ancestors(root.getParentNode()).forEach(ancestor -> tagsAbove.add(enter(ancestor)));
    }

    /** Returns the elements that enclose a node, outermost first, and the node itself if it is an element. */
    static List<org.w3c.dom.Element> ancestors(@Nullable Node node) {
        Deque<org.w3c.dom.Element> ancestors = new ArrayDeque<>();
        for (Node above = node; above != null; above = above.getParentNode()) {
            if (above instanceof org.w3c.dom.Element element) {
                ancestors.push(element);
            }
        }
        return List.copyOf(ancestors);
    }

    /**
     * Moves to the next event, and returns its type from {@link XMLStreamConstants}. An entity reference that has
     * children is reported as those children.
     */
    int next() {
        while (move()) {
            if (node.getNodeType() == Node.ELEMENT_NODE && leaving) {
                namespaces.leave();
                return XMLStreamConstants.END_ELEMENT;
            } else if (node.getNodeType() == Node.ELEMENT_NODE) {
                tag = enter(node);
                return XMLStreamConstants.START_ELEMENT;
            } else if (node instanceof Text && !leaving) {
                return XMLStreamConstants.CHARACTERS;
            } else if (node instanceof EntityReference && !node.hasChildNodes() && !leaving) {
                return XMLStreamConstants.ENTITY_REFERENCE;
            }
        }
        return XMLStreamConstants.END_DOCUMENT;
    }

    /** The start tags of the root's ancestors, outermost first. */
    List<Element> tagsAbove() {
        return tagsAbove;
    }

    Node node() {
        return node;
    }

    /** The latest start tag, with its names resolved. */
    Element tag() {
        return requireNonNull(tag);
    }

    /** Takes one step, and returns false at the end. Each node is visited twice: on entering and on leaving it. */
    private boolean move() {
        if (!started) {
            started = true;
        } else if (!leaving && node.hasChildNodes()) {
            node = node.getFirstChild();
        } else if (!leaving) {
            leaving = true;
        } else if (node.isSameNode(root)) {
            return false;
        } else if (node.getNextSibling() != null) {
            node = node.getNextSibling();
            leaving = false;
        } else {
            node = node.getParentNode();
        }
        return true;
    }

    private Element enter(Node element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        NamedNodeMap given = element.getAttributes();
        for (int i = 0; i < given.getLength(); i++) {
            Node attribute = given.item(i);
            attributes.put(attribute.getNodeName(), attribute.getNodeValue());
            if (attribute.getPrefix() != null && !attribute.getPrefix().equals("xmlns")) {
                attributes.put(Namespaces.declarationOf(attribute.getPrefix()), attribute.getNamespaceURI());
            }
        }
        // Only a namespace-aware node has a local name. Its namespace, or lack of one, holds even with no xmlns
        // attribute.
        if (element.getLocalName() != null) {
            attributes.putIfAbsent(
                    Namespaces.declarationOf(element.getPrefix()), TreeBuilder.orEmpty(element.getNamespaceURI()));
        }
        return namespaces.enter(element.getNodeName(), attributes);
    }
}
