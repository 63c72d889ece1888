package dev.phrasebook.internal.xml;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Builds a tree of {@link Element}s from tags and text, within the limits. */
public final class TreeBuilder {
    private final MarkupBudget budget;
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder pieces = new StringBuilder();
    /** The first piece of the current run of text. Most runs have only one; further ones go to {@link #pieces}. */
    private String text = "";

    private @Nullable Element lastClosed;

    /** The depth of the outermost open element in which white space must be kept, or 0 if there is none. */
    private int verbatimFrom;

    public TreeBuilder(Limits limits) {
        this(new MarkupBudget(limits));
    }

    /** Creates a builder for parts of a formula whose other parts count against the same budget. */
    public TreeBuilder(MarkupBudget budget) {
        this.budget = budget;
    }

    /** Reads the element at the cursor, or the rest of one passed to {@link #start}, and stops on its end tag. */
    public Element read(XMLStreamReader cursor, int linesBefore) throws XMLStreamException {

        for (int event = cursor.getEventType(); ; event = cursor.next()) {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> start(startTag(cursor, linesBefore));
                case XMLStreamConstants.END_ELEMENT -> {
                    Element closed = end();
                    if (open.isEmpty()) {
                        return closed;
                    }
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
                    if (verbatimFrom > 0 || !cursor.isWhiteSpace()) {
                        text(cursor.getText());
                    }
                }
                case XMLStreamConstants.ENTITY_REFERENCE -> throw unexpandedEntity(cursor, open.getFirst());
                default -> {}
            }
        }
    }

    /** Returns the start tag at the cursor as an element with no content. */
    public static Element startTag(XMLStreamReader cursor, int linesBefore) {
        javax.xml.stream.Location location = cursor.getLocation();
        Element element = new Element(orEmpty(cursor.getNamespaceURI()), cursor.getLocalName());
        if (location != null && location.getLineNumber() > 0) {
            element.at(location.getLineNumber() + linesBefore, location.getColumnNumber());
        }
        for (int i = 0, attributes = cursor.getAttributeCount(); i < attributes; i++) {
            element.addAttribute(attributeAt(cursor, i));
        }
        return element;
    }

    public static Markup.Attribute attributeAt(XMLStreamReader cursor, int index) {
        return new Markup.Attribute(
                orEmpty(cursor.getAttributeNamespace(index)),
                orEmpty(cursor.getAttributePrefix(index)),
                cursor.getAttributeLocalName(index),
                cursor.getAttributeValue(index));
    }

    public static Fault unexpandedEntity(XMLStreamReader cursor, StartTag around) {
        return Entities.unexpanded(cursor.getLocalName()).at(around.line(), around.column());
    }

    public void start(Element element) {
        flushText();
        open.push(element);
        lastClosed = null;
        budget.enter(element);
        if (verbatimFrom == 0 && !holdsOnlyElements(element.name())) {
            verbatimFrom = open.size();
        }
    }

    public void text(String piece) {
        if (text.isEmpty()) {
            text = piece;
        } else {
            pieces.append(piece);
        }
        budget.checkText(text.length() + pieces.length(), open.getFirst());
    }

    public Element end() {
        flushText();
        if (verbatimFrom == open.size()) {
            verbatimFrom = 0;
        }
        budget.leave();
        Element closed = open.pop();
        if (!open.isEmpty()) {
            open.getFirst().add(closed);
        }
        lastClosed = closed;
        return closed;
    }

    private void flushText() {
        if (text.isEmpty()) {
            return;
        }
        String whole = pieces.isEmpty() ? text : text + pieces;
        if (lastClosed == null) {
            open.getFirst().setText(whole);
        } else {
            lastClosed.setTail(whole);
        }
        text = "";
        pieces.setLength(0);
    }

    /** Whether this is one of the common elements that cannot hold text, so that their indentation can be skipped. */
    private static boolean holdsOnlyElements(String name) {
        return switch (name) {
            case "apply",
                    "bind",
                    "bvar",
                    "piecewise",
                    "piece",
                    "otherwise",
                    "lambda",
                    "degree",
                    "semantics",
                    "OMOBJ",
                    "OMA",
                    "OMBIND",
                    "OMBVAR",
                    "OMATTR",
                    "OMATP" -> true;
            default -> false;
        };
    }

    public static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
