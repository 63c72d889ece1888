package dev.phrasebook.internal.document;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the ids of each formula that is replaced in a host document, so that the new markup can keep them. It warns of
 * any id that the new markup lacks.
 */
final class KeptIds {
    /** A warning names no more ids than this. */
    private static final int MOST_NAMED = 5;

    private final InputContext context;
    private final DocumentIds ids;
    private final Map<String, Element> missing = new LinkedHashMap<>();
    private boolean warnedOfXref;

    KeptIds(InputContext context, DocumentIds ids) {
        this.context = context;
        this.ids = ids;
    }

    DocumentIds ofDocument() {
        return ids;
    }

    /**
     * Records an id of the document, so that it is not generated for a shared term. Warns if it already has been.
     *
     * @param element supplies the position of that warning
     */
    void reserve(@Nullable String id, Supplier<Element> element) {
        if (id != null && ids.reserve(id)) {
            Element at = element.get();
            context.warn(
                    at.line(),
                    at.column(),
                    "the id " + Fault.quote(id) + " was also given to a shared term before; rename it");
        }
    }

    /** Collects the ids in a formula's old markup, each of which is missing until it is {@link #written}. */
    void startFormula(List<Element> markup) {
        missing.clear();
        markup.forEach(root -> root.walk(element -> {
            Stream.of(element.attribute("id"), element.attribute(XMLConstants.XML_NS_URI, "id"))
                    .filter(Objects::nonNull)
                    .forEach(id -> {
                        missing.putIfAbsent(id, element);
                        reserve(id, () -> element);
                    });
            warnOnceOfXref(element);
            return true;
        }));
        ids.keep(missing.isEmpty() ? TermIds.NONE : new TermIds(missing.keySet()));
    }

    /** Warns that {@code xref} attributes, which link content to presentation, are lost: objects do not keep them. */
    private void warnOnceOfXref(Element element) {
        if (!warnedOfXref && element.attribute("xref") != null) {
            warnedOfXref = true;
            context.warn(
                    element.line(),
                    element.column(),
                    "the attribute xref is left out, here and in any later formula, so the links between content and presentation are lost");
        }
    }

    /** Records that the new markup has this id. */
    void written(String id) {
        missing.remove(id);
    }

    void warnOfMissing() {
        if (!missing.isEmpty()) {
            Element first = missing.values().iterator().next();
            String named = missing.keySet().stream()
                    .limit(MOST_NAMED)
                    .map(Fault::quote)
                    .collect(joining(", "));
            context.warn(
                    first.line(),
                    first.column(),
                    "no element of the new formula stands for what had the id " + named
                            + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "")
                            + ", so a reference to it will lead nowhere");
        }
    }
}
