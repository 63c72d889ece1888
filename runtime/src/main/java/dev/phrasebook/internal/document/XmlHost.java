package dev.phrasebook.internal.document;

import dev.phrasebook.internal.xml.TreeBuilder;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/**
 * Follows the elements of an XML document that stand around its formulas. In a page that happens to be well-formed, it
 * also knows what a browser takes as text: a {@code <math>} in a script's string is no formula.
 */
final class XmlHost {
    private static final Set<String> RAW_TEXT_ELEMENTS = Set.of("script", "style", "textarea");

    private final InheritedBase base = new InheritedBase();
    private boolean inPage;
    private int depth;
    private int rawTextDepth;

    /** Enters the element of the host at the cursor. With XHTML's namespace, a page is taken as the XML that it is. */
    void enter(XMLStreamReader cursor) {
        base.enter(cursor.getAttributeValue(null, InheritedBase.ATTRIBUTE));
        if (++depth == 1) {
            inPage = cursor.getLocalName().equalsIgnoreCase("html")
                    && TreeBuilder.orEmpty(cursor.getNamespaceURI()).isEmpty();
        }
        // MathJax keeps formulas in scripts of the type math/mml.
        if (inPage
                && rawTextDepth == 0
                && RAW_TEXT_ELEMENTS.contains(cursor.getLocalName().toLowerCase(Locale.ROOT))
                && !TreeBuilder.orEmpty(cursor.getAttributeValue(null, "type")).startsWith("math/")) {
            rawTextDepth = depth;
        }
    }

    void leave() {
        base.leave();
        if (rawTextDepth == depth--) {
            rawTextDepth = 0;
        }
    }

    /** What starts at the cursor. */
    Islands.Kind kindAt(XMLStreamReader cursor) {
        return rawTextDepth > 0
                ? Islands.Kind.NONE
                : Islands.kind(
                        TreeBuilder.orEmpty(cursor.getNamespaceURI()),
                        cursor.getLocalName(),
                        !TreeBuilder.orEmpty(cursor.getPrefix()).isEmpty(),
                        depth == 0);
    }

    int depth() {
        return depth;
    }

    InheritedBase base() {
        return base;
    }

    boolean isInRawText() {
        return rawTextDepth > 0;
    }
}
