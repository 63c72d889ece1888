package dev.phrasebook.internal.document;

import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlSyntax;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the names of start tags for a program's own cursor, where it has not. Its own word on being namespace-aware
 * cannot be trusted, since one over a DOM does not know how that was built.
 */
final class NamespaceCursor extends StreamReaderDelegate {
    private final Namespaces namespaces = new Namespaces();
    private Element tag = new Element("", "");
    private String prefix = "";
    private int depth;
    private int depthInFormula;

    NamespaceCursor(XMLStreamReader cursor) {
        super(cursor);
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
            String own = TreeBuilder.orEmpty(super.getAttributePrefix(i));
            attributes.put(Namespaces.qualified(own, super.getAttributeLocalName(i)), super.getAttributeValue(i));
            if (!own.isEmpty() && !own.equals("xmlns")) {
                declareIfKnown(own, super.getAttributeNamespace(i), attributes);
            }
        }
        for (int i = 0; i < super.getNamespaceCount(); i++) {
            attributes.put(declarationOf(super.getNamespacePrefix(i)), TreeBuilder.orEmpty(super.getNamespaceURI(i)));
        }
        declareIfKnown(super.getPrefix(), super.getNamespaceURI(), attributes);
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

    private static void declareIfKnown(
            @Nullable String prefix, @Nullable String namespace, Map<String, String> attributes) {
        if (namespace != null && !namespace.isEmpty()) {
            attributes.put(declarationOf(prefix), namespace);
        }
    }

    private static String declarationOf(@Nullable String prefix) {
        return prefix == null || prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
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
