package dev.phrasebook.internal.document;

import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlSyntax;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** Resolves the names of start tags for a program's own cursor that is not namespace-aware. */
final class NamespaceCursor extends StreamReaderDelegate {
    private final Namespaces namespaces = new Namespaces();
    private Element tag = new Element("", "");
    private String prefix = "";
    private int depth;
    private int depthInFormula;

    private NamespaceCursor(XMLStreamReader cursor) {
        super(cursor);
    }

    static XMLStreamReader over(XMLStreamReader cursor) {
        return isAware(cursor) ? cursor : new NamespaceCursor(cursor);
    }

    private static boolean isAware(XMLStreamReader cursor) {
        try {
            return !Objects.equals(cursor.getProperty(XMLInputFactory.IS_NAMESPACE_AWARE), false);
        } catch (IllegalArgumentException | UnsupportedOperationException doesNotSay) {
            return true;
        }
    }

    /** The start tag on which the cursor was handed over is entered when it is first seen to be one. */
    @Override
    public boolean isStartElement() {
        if (depth == 0 && super.isStartElement()) {
            enter();
        }
        return super.isStartElement();
    }

    @Override
    public int next() throws XMLStreamException {
        int event = super.next();
        if (event == START_ELEMENT) {
            enter();
        } else if (event == END_ELEMENT && depth > 0) {
            namespaces.leave();
            depth--;
            depthInFormula = Math.max(0, depthInFormula - 1);
        }
        return event;
    }

    private void enter() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < super.getAttributeCount(); i++) {
            attributes.put(
                    Namespaces.qualified(super.getAttributePrefix(i), super.getAttributeLocalName(i)),
                    super.getAttributeValue(i));
        }
        String name = Namespaces.qualified(super.getPrefix(), super.getLocalName());
        tag = namespaces.enter(name, attributes);
        prefix = Namespaces.prefix(name);
        // A prefix that was declared before the cursor came to us may stand for anything.
        boolean unbound = !prefix.isEmpty() && tag.namespace().isEmpty();
        if (depthInFormula > 0
                || startsFormula(tag.namespace())
                || (unbound && (startsFormula(XmlSyntax.MATHML) || startsFormula(XmlSyntax.OPENMATH)))) {
            if (unbound) {
                throw Namespaces.unbound(name);
            }
            Namespaces.withBoundAttributes(tag);
            depthInFormula++;
        }
        depth++;
    }

    private boolean startsFormula(String namespace) {
        boolean root = depth == 0 && namespace.equals(tag.namespace());
        return Islands.kind(namespace, tag.name(), !prefix.isEmpty(), root) != Islands.Kind.NONE;
    }

    @Override
    public String getLocalName() {
        return isStartElement() ? tag.name() : super.getLocalName();
    }

    @Override
    public String getNamespaceURI() {
        return tag.namespace();
    }

    @Override
    public String getPrefix() {
        return prefix;
    }

    @Override
    public int getAttributeCount() {
        return tag.attributes().size();
    }

    @Override
    public String getAttributeNamespace(int index) {
        return tag.attributes().get(index).namespace();
    }

    @Override
    public String getAttributePrefix(int index) {
        return tag.attributes().get(index).prefix();
    }

    @Override
    public String getAttributeLocalName(int index) {
        return tag.attributes().get(index).name();
    }

    @Override
    public String getAttributeValue(int index) {
        return tag.attributes().get(index).value();
    }

    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String name) {
        return tag.attribute(TreeBuilder.orEmpty(namespace), name);
    }
}
