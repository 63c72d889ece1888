package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.MarkupBudget;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Markup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Builds the syntax tree directly from StAX events, without recursion. Markup that is not Content MathML (presentation,
 * annotations, unknown or misplaced elements) is read into the general tree instead.
 */
public final class ContentParser {
    /** An element whose end tag is still to come. */
    private static final class Open {
        final Tag tag;
        final List<ContentNode> children = new ArrayList<>(4);

        /** The first run of text among the children, which is an error. Empty if there is none. */
        String strayText = "";

        int childrenBeforeText;

        Open(Tag tag) {
            this.tag = tag;
        }
    }

    /** Stray text is collected up to this length, which is more than a message quotes. */
    private static final int LONGEST_QUOTE = 1_000;

    private final MarkupBudget budget;
    private final TreeBuilder general;
    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder pieces = new StringBuilder();
    private String hostNamespace = XmlSyntax.MATHML;
    private int linesBefore;
    private int height;
    private boolean linked;

    public ContentParser(Limits limits) {
        this.budget = new MarkupBudget(limits);
        this.general = new TreeBuilder(budget);
    }

    /**
     * Moves MathML elements into the MathML namespace if they have only inherited another namespace from their
     * {@code <math>}. Changes the markup in place.
     *
     * @param hostNamespace the namespace of the enclosing {@code <math>}
     */
    public static Element adopt(Element markup, String hostNamespace) {
        if (!hostNamespace.equals(XmlSyntax.MATHML)) {
            markup.walk(element -> {
                element.rename(namespaceOf(element.namespace(), element.name(), hostNamespace), element.name());
                return true;
            });
        }
        return markup;
    }

    /** Reads the element at the cursor, and stops on its end tag. */
    public ParsedFormula read(XMLStreamReader cursor, int linesBefore, String hostNamespace) throws XMLStreamException {
        this.linesBefore = linesBefore;
        this.hostNamespace = hostNamespace;
        height = 0;
        linked = false;
        for (int event = cursor.getEventType(); ; event = cursor.next()) {
            ContentNode finished = null;
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> finished = start(cursor);
                case XMLStreamConstants.END_ELEMENT -> finished = end();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> strayText(cursor);
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    throw TreeBuilder.unexpandedEntity(cursor, open.getFirst().tag);
                default -> {}
            }
            if (finished != null) {
                if (open.isEmpty()) {
                    return ParsedFormula.of(finished, height, linked);
                }
                open.getFirst().children.add(finished);
            }
        }
    }

    /**
     * Handles a start tag. An element that holds expressions is pushed on the stack, and the result is null. Any other
     * element is read to its end tag and returned.
     */
    private @Nullable ContentNode start(XMLStreamReader cursor) throws XMLStreamException {
        ContentModel model = ContentModel.of(cursor.getLocalName());
        if (model == ContentModel.OTHER_MARKUP) {
            return finished(general.read(cursor, linesBefore));
        }
        Tag tag = tagAt(cursor);
        height = Math.max(height, open.size());
        if (model == ContentModel.TEXT) {
            return leaf(tag, cursor);
        }
        budget.enter(tag);
        open.push(new Open(tag));
        return null;
    }

    private ContentNode end() {
        Open closed = open.pop();
        budget.leave();
        return CompoundBuilder.build(closed.tag, closed.children, closed.strayText, closed.childrenBeforeText);
    }

    /**
     * Reads a token or an empty element. If it has child elements, which is rare, the rest is read into the general
     * tree.
     */
    private ContentNode leaf(Tag tag, XMLStreamReader cursor) throws XMLStreamException {
        String text = "";
        pieces.setLength(0);
        for (int event = cursor.next(); event != XMLStreamConstants.END_ELEMENT; event = cursor.next()) {
            switch (event) {
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
                    if (text.isEmpty()) {
                        text = cursor.getText();
                    } else {
                        pieces.append(cursor.getText());
                    }
                    budget.checkText(text.length() + pieces.length(), tag);
                }
                case XMLStreamConstants.START_ELEMENT -> {
                    general.start(tag.toElement());
                    general.text(text + pieces);
                    return finished(general.read(cursor, linesBefore));
                }
                case XMLStreamConstants.ENTITY_REFERENCE -> throw TreeBuilder.unexpandedEntity(cursor, tag);
                default -> {}
            }
        }
        budget.enter(tag);
        budget.leave();
        ContentNode leaf = LeafBuilder.build(tag, pieces.isEmpty() ? text : text + pieces);
        linked |= leaf instanceof Share;
        return leaf;
    }

    private ContentNode finished(Element element) {
        height = Math.max(height, open.size() + element.height());
        linked |= element.isLinked();
        return ContentBuilder.of(adopt(element, hostNamespace));
    }

    /** Records text that is not allowed here, keeping enough of it to quote in the error message. */
    private void strayText(XMLStreamReader cursor) {
        if (!cursor.isWhiteSpace()) {
            Open parent = open.getFirst();
            if (parent.strayText.isEmpty()) {
                parent.childrenBeforeText = parent.children.size();
            }
            if (parent.childrenBeforeText == parent.children.size() && parent.strayText.length() < LONGEST_QUOTE) {
                parent.strayText += cursor.getText();
                budget.checkText(parent.strayText.length(), parent.tag);
            }
        }
    }

    private Tag tagAt(XMLStreamReader cursor) {
        Location location = cursor.getLocation();
        boolean located = location != null && location.getLineNumber() > 0;
        String name = cursor.getLocalName();
        Tag tag = new Tag(
                namespaceOf(TreeBuilder.orEmpty(cursor.getNamespaceURI()), name, hostNamespace),
                name,
                located ? location.getLineNumber() + linesBefore : 0,
                located ? location.getColumnNumber() : 0);
        for (int i = 0, count = cursor.getAttributeCount(); i < count; i++) {
            Markup.Attribute attribute = TreeBuilder.attributeAt(cursor, i);
            linked |= attribute.name().equals("id") || attribute.name().equals("xref");
            tag.addAttribute(attribute);
        }
        return tag;
    }

    private static String namespaceOf(String namespace, String name, String hostNamespace) {
        if (namespace.equals(XmlSyntax.MATHML) || !namespace.equals(hostNamespace)) {
            return namespace;
        }
        return ElementNames.isElement(name) ? XmlSyntax.MATHML : "";
    }
}
