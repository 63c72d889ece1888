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
 * Wraps the caller's StAX reader, and resolves the prefixes in start tags wherever that reader has not. It decides tag
 * by tag, because a reader over a DOM may claim to be namespace-aware when the DOM is not.
 */
final class NamespaceCursor extends StreamReaderDelegate {
    private final Namespaces namespaces = new Namespaces();
    /** The latest start tag if this class resolved it, or null if the wrapped reader did. */
    private @Nullable Element tag;

    private String prefix = "";
    private int depth;
    private int depthInFormula;
    /** The number of open elements that this class resolved: the outermost with an unresolved name, and all in it. */
    private int depthResolved;

    NamespaceCursor(XMLStreamReader cursor) {
        super(cursor);
    }

    /** Also enters the start tag at which the reader stood when we got it, since {@link #next} never sees that tag. */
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
            if (depthResolved > 0) {
                namespaces.leave();
                depthResolved--;
            }
            depth--;
            depthInFormula = Math.max(0, depthInFormula - 1);
        }
        return event;
    }

    private void enter() {
        depth++;
        prefix = TreeBuilder.orEmpty(super.getPrefix());
        tag = depthResolved > 0 || hasUnresolvedName() ? resolve() : null;
        String namespace = TreeBuilder.orEmpty(getNamespaceURI());
        // A prefix declared before we got the reader is unknown to us, and could stand for MathML or OpenMath.
        boolean unbound = !prefix.isEmpty() && namespace.isEmpty();
        if (depthInFormula > 0
                || startsFormula(namespace, depth == 1)
                || (unbound && (startsFormula(XmlSyntax.MATHML, false) || startsFormula(XmlSyntax.OPENMATH, false)))) {
            if (unbound) {
                throw Namespaces.unbound(Namespaces.qualified(prefix, getLocalName()));
            }
            if (tag != null) {
                Namespaces.withBoundAttributes(tag);
            }
            depthInFormula++;
        }
    }

    private boolean hasUnresolvedName() {
        boolean found = isUnresolved(prefix, super.getLocalName(), super.getNamespaceURI());
        for (int i = 0; !found && i < super.getAttributeCount(); i++) {
            found = isUnresolved(
                    TreeBuilder.orEmpty(super.getAttributePrefix(i)),
                    super.getAttributeLocalName(i),
                    super.getAttributeNamespace(i));
        }
        return found;
    }

    /** Whether a name shows that namespaces were not processed, as a local name of "m:ci" or "xmlns" does. */
    private static boolean isUnresolved(String prefix, String name, @Nullable String namespace) {
        return prefix.isEmpty()
                ? name.indexOf(':') >= 0 || name.equals("xmlns")
                : prefix.equals("xmlns") || TreeBuilder.orEmpty(namespace).isEmpty();
    }

    private Element resolve() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < super.getAttributeCount(); i++) {
            String own = TreeBuilder.orEmpty(super.getAttributePrefix(i));
            attributes.put(Namespaces.qualified(own, super.getAttributeLocalName(i)), super.getAttributeValue(i));
            if (!own.isEmpty() && !own.equals("xmlns")) {
                declareIfKnown(own, super.getAttributeNamespace(i), attributes);
            }
        }
        for (int i = 0; i < super.getNamespaceCount(); i++) {
            attributes.put(
                    Namespaces.declarationOf(super.getNamespacePrefix(i)),
                    TreeBuilder.orEmpty(super.getNamespaceURI(i)));
        }
        declareIfKnown(prefix, super.getNamespaceURI(), attributes);
        String name = Namespaces.qualified(prefix, super.getLocalName());
        prefix = Namespaces.prefix(name);
        depthResolved++;
        return namespaces.enter(name, attributes);
    }

    private static void declareIfKnown(String prefix, @Nullable String namespace, Map<String, String> attributes) {
        if (namespace != null && !namespace.isEmpty()) {
            attributes.put(Namespaces.declarationOf(prefix), namespace);
        }
    }

    private boolean startsFormula(String namespace, boolean root) {
        return Islands.kind(namespace, getLocalName(), !prefix.isEmpty(), root) != Islands.Kind.NONE;
    }

    @Override
    public String getLocalName() {
        return tag != null && super.isStartElement() ? tag.name() : super.getLocalName();
    }

    @Override
    public @Nullable String getNamespaceURI() {
        return tag == null ? super.getNamespaceURI() : tag.namespace();
    }

    @Override
    public String getPrefix() {
        return prefix;
    }

    @Override
    public int getAttributeCount() {
        return tag == null ? super.getAttributeCount() : tag.attributes().size();
    }

    @Override
    public String getAttributeNamespace(int index) {
        return tag == null
                ? super.getAttributeNamespace(index)
                : tag.attributes().get(index).namespace();
    }

    @Override
    public String getAttributePrefix(int index) {
        return tag == null
                ? super.getAttributePrefix(index)
                : tag.attributes().get(index).prefix();
    }

    @Override
    public String getAttributeLocalName(int index) {
        return tag == null
                ? super.getAttributeLocalName(index)
                : tag.attributes().get(index).name();
    }

    @Override
    public String getAttributeValue(int index) {
        return tag == null
                ? super.getAttributeValue(index)
                : tag.attributes().get(index).value();
    }

    /** Takes a null namespace to mean no namespace, whereas StAX takes it to mean any. */
    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String name) {
        for (int i = 0; i < getAttributeCount(); i++) {
            if (getAttributeLocalName(i).equals(name)
                    && TreeBuilder.orEmpty(getAttributeNamespace(i)).equals(TreeBuilder.orEmpty(namespace))) {
                return getAttributeValue(i);
            }
        }
        return null;
    }
}
