package dev.phrasebook.internal.xml;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Builds a tree of {@link Element}s from tags and text, within the limits. */
public final class TreeBuilder {
    private final Limits limits;
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder pieces = new StringBuilder();
    private String text = "";
    private @Nullable Element lastClosed;
    private int count;

    /** The depth of the outermost open element whose white space may matter, or 0. */
    private int verbatimFrom;

    public TreeBuilder(Limits limits) {
        this.limits = limits;
    }

    /** Reads the element at the cursor, and stops on its end tag. */
    public Element read(XMLStreamReader cursor, int linesBefore) throws XMLStreamException {
        count = 0;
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
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    throw open.getFirst()
                            .fault("the entity &" + cursor.getLocalName()
                                    + "; is not expanded; let the parser replace entities");
                default -> {}
            }
        }
    }

    /** The element whose start tag is at the cursor, with no content. */
    public static Element startTag(XMLStreamReader cursor, int linesBefore) {
        javax.xml.stream.Location location = cursor.getLocation();
        Element element = new Element(orEmpty(cursor.getNamespaceURI()), cursor.getLocalName());
        if (location != null && location.getLineNumber() > 0) {
            element.at(location.getLineNumber() + linesBefore, location.getColumnNumber());
        }
        for (int i = 0, attributes = cursor.getAttributeCount(); i < attributes; i++) {
            element.addAttribute(new Markup.Attribute(
                    orEmpty(cursor.getAttributeNamespace(i)),
                    orEmpty(cursor.getAttributePrefix(i)),
                    cursor.getAttributeLocalName(i),
                    cursor.getAttributeValue(i)));
        }
        return element;
    }

    public void start(Element element) {
        flushText();
        open.push(element);
        lastClosed = null;
        if (open.size() > limits.markupDepth()) {
            throw limits.exceeded(Limit.DEPTH).at(element.line(), element.column());
        }
        if (++count > limits.markupSize()) {
            throw limits.exceeded(Limit.NODES).at(element.line(), element.column());
        }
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
        if (text.length() + pieces.length() > limits.tokenLength()) {
            throw limits.exceeded(Limit.TOKEN_LENGTH)
                    .at(open.getFirst().line(), open.getFirst().column());
        }
    }

    public Element end() {
        flushText();
        if (verbatimFrom == open.size()) {
            verbatimFrom = 0;
        }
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

    /** The commonest elements whose indentation need not even be looked at. */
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
