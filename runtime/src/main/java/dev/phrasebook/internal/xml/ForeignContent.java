package dev.phrasebook.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Converts {@link Foreign} content, which is text or markup that is not OpenMath, to and from its two outer forms: XML
 * elements, and the single string, or payload, in which binary, JSON and Popcorn store it.
 */
public final class ForeignContent {
    private static final Markup END = new Markup.End();

    /** A payload that starts with this is XML even if it has no element. */
    private static final String XML_MARK = "<![CDATA[";

    private ForeignContent() {}

    /** Returns the content of an element, without the element's own tags. */
    public static Foreign inside(Element holder, String encoding) {
        return of(encoding, holder.text(), holder.children(), true);
    }

    /** Returns content that consists of this one element, tags included. */
    public static Foreign around(Element element, String encoding) {
        return of(encoding, "", List.of(element), false);
    }

    /** Returns content that consists of the text and then the elements, each followed by its tail if {@code tails}. */
    public static Foreign of(String encoding, String text, List<Element> elements, boolean tails) {
        List<Markup> steps = new ArrayList<>(List.of(new Markup.Text(text)));
        Deque<Object> pending = new ArrayDeque<>();
        push(elements, tails, pending);
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Element element) {
                steps.add(new Markup.Start(element.namespace(), element.name(), element.attributes()));
                steps.add(new Markup.Text(element.text()));
                pending.push(END);
                push(element.children(), true, pending);
            } else {
                steps.add((Markup) next);
            }
        }
        return Foreign.of(encoding, steps);
    }

    private static void push(List<Element> elements, boolean tails, Deque<Object> pending) {
        for (int i = elements.size() - 1; i >= 0; i--) {
            if (tails) {
                pending.push(new Markup.Text(elements.get(i).tail()));
            }
            pending.push(elements.get(i));
        }
    }

    /** Returns a wrapper element that holds the content. */
    public static Element toElement(Foreign foreign, Limits limits) {
        TreeBuilder builder = new TreeBuilder(limits);
        builder.start(new Element("", "content"));
        for (Markup step : foreign.content()) {
            if (step instanceof Markup.Start tag) {
                Element element = new Element(tag.namespace(), tag.name());
                tag.attributes().forEach(element::addAttribute);
                builder.start(element);
            } else if (step instanceof Markup.Text part) {
                builder.text(part.text());
            } else {
                builder.end();
            }
        }
        return builder.end();
    }

    /**
     * Returns the content as one string. Markup is written as XML. Plain text is left as it is, unless it would be read
     * back as XML: then it is escaped, and marked by an empty CDATA section in front.
     */
    public static String toPayload(Foreign foreign, Limits limits) {
        if (!foreign.hasElements() && parse(foreign.text(), limits) == null) {
            return foreign.text();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(bytes);
        sink.ascii(foreign.hasElements() ? "" : XML_MARK + "]]>");
        new XmlOut(sink, false, limits).foreign(foreign, "");
        sink.flush();
        return bytes.toString(UTF_8);
    }

    /** The inverse of {@link #toPayload}. */
    public static Foreign fromPayload(String encoding, String payload, Limits limits) {
        Element content = parse(payload, limits);
        return content == null ? Foreign.of(encoding, payload) : inside(content, encoding);
    }

    /**
     * Parses a payload that is well-formed XML, and has an element or starts with a CDATA section. Returns null for any
     * other, which counts as plain text.
     */
    private static @Nullable Element parse(String payload, Limits limits) {
        if (payload.indexOf('<') < 0) {
            return null;
        }
        try {
            XMLStreamReader cursor = Parsers.plain(new StringReader("<content>" + payload + "</content>"));
            cursor.nextTag();
            Element content = new TreeBuilder(limits).read(cursor, 0);
            boolean whole = cursor.next() == XMLStreamConstants.END_DOCUMENT;
            return whole && (!content.children().isEmpty() || payload.startsWith(XML_MARK)) ? content : null;
        } catch (XMLStreamException notXml) {
            return null;
        }
    }
}
