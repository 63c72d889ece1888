package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.mathml.read.MathScope;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.Entities;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlParser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.DTDInfo;
import org.codehaus.stax2.XMLStreamReader2;

/** Copies an XML document event by event, and hands its formulas to {@link Replacements}. */
final class XmlEmbedding {
    private static final Pattern UNKNOWN_ENTITY =
            Pattern.compile(Entities.UNKNOWN_MARK + "(.*?)" + Entities.UNKNOWN_MARK);

    private final XmlParser parser;
    private final XMLStreamReader2 cursor;
    private final MarkupReaders readers;
    private final Replacements replacements;
    private final ByteSink sink;

    /** The parser gives every line end as a line feed. */
    private final String lineEnd;

    /** For each open element, whether it was written as an empty tag. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    XmlEmbedding(XmlParser parser, MarkupReaders readers, Replacements replacements, ByteSink sink, String lineEnd) {
        this.lineEnd = lineEnd;
        this.parser = parser;
        this.cursor = (XMLStreamReader2) parser.cursor();
        this.readers = readers;
        this.replacements = replacements;
        this.sink = sink;
    }

    void run() {
        copyEvent();
        while (parser.hasNext()) {
            sink.mark();
            if (parser.nextWhole() != XMLStreamConstants.START_ELEMENT) {
                copyEvent();
                continue;
            }
            Islands.Kind kind = XmlDocument.kindAt(cursor, open.isEmpty());
            switch (kind) {
                case MATH -> math();
                case OPENMATH, EXPRESSION -> replacements.ofIsland(parser.element(), kind, sink);
                case NONE -> copyEvent();
            }
        }
    }

    private void math() {
        Element math = parser.startTag();
        boolean inNamespace = TreeBuilder.orEmpty(cursor.getPrefix()).isEmpty();
        if (replacements.keepsMath()) {
            copyEvent();
        }
        MathScope scope = readers.mathml().math(parser, this::copyEvent);
        replacements.ofMath(
                math, scope, scope.nextChild(), inNamespace ? List.of() : Replacements.MATHML_NAMESPACE, sink);
        if (replacements.keepsMath()) {
            copyEvent();
        }
    }

    private void copyEvent() {
        try {
            sink.utf8(markup().replace("\r\n", "\n").replace("\n", lineEnd));
        } catch (XMLStreamException e) {
            throw parser.located(new Fault("malformed XML: " + e.getMessage()));
        }
    }

    private String markup() throws XMLStreamException {
        return switch (cursor.getEventType()) {
            case XMLStreamConstants.START_DOCUMENT -> declaration();
            case XMLStreamConstants.START_ELEMENT -> startTag();
            case XMLStreamConstants.END_ELEMENT -> open.pop() ? "" : "</" + cursor.getPrefixedName() + ">";
            case XMLStreamConstants.CHARACTERS -> escaped(cursor.getText());
            case XMLStreamConstants.SPACE -> cursor.getText();
            case XMLStreamConstants.CDATA -> "<![CDATA[" + cursor.getText() + "]]>";
            case XMLStreamConstants.COMMENT -> "<!--" + cursor.getText() + "-->";
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                "<?" + cursor.getPITarget() + (cursor.getPIData().isEmpty() ? "" : " " + cursor.getPIData()) + "?>";
            case XMLStreamConstants.DTD -> doctype(cursor.getDTDInfo());
            default -> "";
        };
    }

    private String declaration() {
        if (cursor.getVersion() == null) {
            return "";
        }
        String encoding = cursor.getCharacterEncodingScheme();
        return "<?xml version=\"" + cursor.getVersion() + "\""
                + (encoding == null
                        ? ""
                        : " encoding=\"" + (encoding.equalsIgnoreCase("UTF-8") ? encoding : "UTF-8") + "\"")
                + (cursor.standaloneSet() ? " standalone=\"" + (cursor.isStandalone() ? "yes" : "no") + "\"" : "")
                + "?>";
    }

    private static String doctype(DTDInfo dtd) {
        String publicId = dtd.getDTDPublicId();
        String systemId = dtd.getDTDSystemId();
        String subset = TreeBuilder.orEmpty(dtd.getDTDInternalSubset());
        String quote = systemId != null && systemId.contains("\"") ? "'" : "\"";
        return "<!DOCTYPE " + dtd.getDTDRootName()
                + (publicId != null ? " PUBLIC \"" + publicId + "\"" : systemId != null ? " SYSTEM" : "")
                + (systemId == null ? "" : " " + quote + systemId + quote)
                + (subset.isEmpty() ? "" : " [" + subset + "]")
                + ">";
    }

    private String startTag() throws XMLStreamException {
        StringBuilder tag = new StringBuilder("<").append(cursor.getPrefixedName());
        for (int i = 0; i < cursor.getNamespaceCount(); i++) {
            String prefix = TreeBuilder.orEmpty(cursor.getNamespacePrefix(i));
            attribute(
                    tag,
                    prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix,
                    TreeBuilder.orEmpty(cursor.getNamespaceURI(i)));
        }
        for (int i = 0; i < cursor.getAttributeCount(); i++) {
            if (cursor.isAttributeSpecified(i)) {
                String prefix = TreeBuilder.orEmpty(cursor.getAttributePrefix(i));
                String name = (prefix.isEmpty() ? "" : prefix + ":") + cursor.getAttributeLocalName(i);
                String value = cursor.getAttributeValue(i);
                attribute(tag, name, cursor.getLocalName().equals("meta") ? HtmlEmbedding.inUtf8(name, value) : value);
            }
        }
        open.push(cursor.isEmptyElement());
        return tag.append(cursor.isEmptyElement() ? "/>" : ">").toString();
    }

    private static void attribute(StringBuilder tag, String name, String value) {
        tag.append(' ')
                .append(name)
                .append("=\"")
                .append(escaped(value)
                        .replace("\"", "&quot;")
                        .replace("\n", "&#10;")
                        .replace("\t", "&#9;"))
                .append('"');
    }

    /** An entity that only an unfetched DTD declares is written as the reference that it was. */
    private static String escaped(String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
        return escaped.indexOf(Entities.UNKNOWN_MARK) < 0
                ? escaped
                : UNKNOWN_ENTITY.matcher(escaped).replaceAll("&$1;");
    }
}
