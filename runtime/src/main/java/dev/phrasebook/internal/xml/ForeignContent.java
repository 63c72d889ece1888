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

/** Foreign content from elements, and to and from the plain string that other encodings hold it in. */
public final class ForeignContent {
    private static final Markup END = new Markup.End();

    /** Starts a payload that is XML even though it has no element. */
    private static final String XML_MARK = "<![CDATA[";

    private ForeignContent() {}

    /** Everything inside an element. */
    public static Foreign inside(Element holder, String encoding) {
        return of(encoding, holder.text(), holder.children(), true);
    }

    /** One element. */
    public static Foreign around(Element element, String encoding) {
        return of(encoding, "", List.of(element), false);
    }

    /** Text, and then elements, with or without their tails. */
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

    /** The content as the children of one element. */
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

    /** Elements are written as XML, and text as it is, unless it would be taken for XML. */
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

    public static Foreign fromPayload(String encoding, String payload, Limits limits) {
        Element content = parse(payload, limits);
        return content == null ? Foreign.of(encoding, payload) : inside(content, encoding);
    }

    /** A payload is XML when it is well-formed, and holds an element or starts with a CDATA section. */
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
