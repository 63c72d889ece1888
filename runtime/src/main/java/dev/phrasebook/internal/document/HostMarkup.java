package dev.phrasebook.internal.document;

import dev.phrasebook.internal.io.RecordedText;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlParser;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The markup of a host document, event by event, as it was typed. An event that reaches into an entity has no text of its
 * own in the document, and is spelt anew.
 */
final class HostMarkup {
    private static final Pattern SPECIAL = Pattern.compile("[&<\"\\x00-\\x08\\x0B-\\x1F\\x7F-\\x9F\\u2028]|(?<=^|])>");

    private final XmlParser parser;
    private final XMLStreamReader cursor;
    private final RecordedText text;

    /** Where the last event ended, or -1 if that was in an entity. */
    private long done;

    private boolean emptyTag;

    HostMarkup(XmlParser parser, RecordedText text) {
        this.parser = parser;
        this.cursor = parser.cursor();
        this.text = text;
    }

    /** The XML declaration, or empty. It must be asked for first. */
    String declaration() {
        done = cursor.getVersion() == null ? 0 : text.since(0).indexOf("?>") + 2;
        return text.between(0, done);
    }

    /** The event at the cursor, which must follow the last that was copied or skipped. */
    String copy() {
        String typed = sourceSinceLast();
        String markup = typed == null ? serialized() : typed;
        skip();
        return markup;
    }

    /** All from the end of the last event that was copied or skipped, up to the end of that at the cursor; or null. */
    @Nullable
    String sourceSinceLast() {
        if (cursor.getEventType() == XMLStreamConstants.END_DOCUMENT) {
            return text.since(done);
        }
        long end = parser.endOffset();
        return done < 0 || end < 0 ? null : text.between(done, end);
    }

    /** Leaves out all up to the end of the event at the cursor. */
    void skip() {
        if (cursor.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            emptyTag = parser.isEmptyElement();
            done = parser.endOffset();
            text.holdFrom(done < 0 ? Long.MAX_VALUE : done);
        }
    }

    /** Lets go of the text until the next {@link #skip}, since a {@code <math>} may be of any size. */
    void forget() {
        done = -1;
        text.release();
    }

    /** The event at the cursor, made of its parts. */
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
