package dev.phrasebook.internal.document;

import dev.phrasebook.internal.xml.TreeBuilder;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/**
 * Tracks the host elements around the parser's position: their depth, their {@code cdbase}, and whether they hold raw
 * text. In a web page, even a well-formed one, a {@code <math>} inside {@code <script>}, {@code <style>} or
 * {@code <textarea>} is text to a browser, and so is no formula.
 */
final class XmlHost {
    private static final Set<String> RAW_TEXT_ELEMENTS = Set.of("script", "style", "textarea");

    private final InheritedBase base = new InheritedBase();
    private boolean inPage;
    private int depth;
    /** The depth of the open element that holds raw text, or 0 if there is none. */
    private int rawTextDepth;

    /** Enters the host element at the cursor. A page in the XHTML namespace is plain XML, and has no raw text. */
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

    /** Returns the kind of island that starts at the cursor. */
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
