package dev.phrasebook.internal.document;

import dev.phrasebook.internal.io.RecordedText;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlParser;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Gives the source text of each parser event, so that a host document can be copied exactly. An event that starts or
 * ends inside an entity has no source text of its own, and is serialized from the parser's data instead.
 */
final class HostMarkup {
    /**
     * The characters that are escaped in serialized text. A {@code >} is escaped only where it could end {@code ]]>}.
     */
    private static final Pattern SPECIAL = Pattern.compile("[&<\"\\x00-\\x08\\x0B-\\x1F\\x7F-\\x9F\\u2028]|(?<=^|])>");

    private final XmlParser parser;
    private final XMLStreamReader cursor;
    private final RecordedText text;

    /** The offset at which the last copied or skipped event ended, or -1 if it ended inside an entity. */
    private long done;

    /** Whether that event was a tag such as {@code <br/>}, whose end event has no text. */
    private boolean emptyTag;

    HostMarkup(XmlParser parser, RecordedText text) {
        this.parser = parser;
        this.cursor = parser.cursor();
        this.text = text;
    }

    /** Returns the XML declaration, or "" if there is none. Call this before any other method. */
    String declaration() {
        done = cursor.getVersion() == null ? 0 : text.since(0).indexOf("?>") + 2;
        return text.between(0, done);
    }

    /** Returns the text of the current event. The event before it must have been copied or skipped. */
    String copy() {
        String typed = sourceSinceLast();
        String markup = typed == null ? serialized() : typed;
        skip();
        return markup;
    }

    /**
     * Returns the source text from the end of the last copied or skipped event to the end of the current one, or null
     * if either end is inside an entity.
     */
    @Nullable
    String sourceSinceLast() {
        if (cursor.getEventType() == XMLStreamConstants.END_DOCUMENT) {
            return text.since(done);
        }
        long end = parser.endOffset();
        return done < 0 || end < 0 ? null : text.between(done, end);
    }

    /** Leaves everything up to the end of the current event out of the copy. */
    void skip() {
        if (cursor.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            emptyTag = parser.isEmptyElement();
            done = parser.endOffset();
            text.holdFrom(done < 0 ? Long.MAX_VALUE : done);
        }
    }

    /** Stops buffering source text until the next {@link #skip}, since a {@code <math>} may be of any size. */
    void forget() {
        done = -1;
        text.release();
    }

    /** Serializes the current event from the parser's data, without looking at the source text. */
    String serialized() {
        parser.refuseUnknownEntities();
        return switch (cursor.getEventType()) {
            case XMLStreamConstants.START_ELEMENT -> startTag();
            case XMLStreamConstants.END_ELEMENT ->
                emptyTag ? "" : "</" + qualified(cursor.getPrefix(), cursor.getLocalName()) + ">";
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.SPACE -> escaped(cursor.getText());
            case XMLStreamConstants.CDATA -> "<![CDATA[" + cursor.getText() + "]]>";
            case XMLStreamConstants.COMMENT -> "<!--" + cursor.getText() + "-->";
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                "<?" + (cursor.getPITarget() + " " + cursor.getPIData()).strip() + "?>";
            default -> "";
        };
    }

    private String startTag() {
        StringBuilder tag = new StringBuilder("<").append(qualified(cursor.getPrefix(), cursor.getLocalName()));
        for (int i = 0; i < cursor.getNamespaceCount(); i++) {
            String prefix = TreeBuilder.orEmpty(cursor.getNamespacePrefix(i));
            tag.append(attribute(
                    prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, TreeBuilder.orEmpty(cursor.getNamespaceURI(i))));
        }
        for (int i = 0; i < cursor.getAttributeCount(); i++) {
            if (cursor.isAttributeSpecified(i)) {
                tag.append(attribute(
                        qualified(cursor.getAttributePrefix(i), cursor.getAttributeLocalName(i)),
                        cursor.getAttributeValue(i)));
            }
        }
        return tag.append(parser.isEmptyElement() ? "/>" : ">").toString();
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value).replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    private static String escaped(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(special -> "&#" + (int) special.group().charAt(0) + ";");
    }
}
