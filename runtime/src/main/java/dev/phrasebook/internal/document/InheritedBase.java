package dev.phrasebook.internal.document;

import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * Tracks the {@code cdbase} attribute during a walk through a host document. An element's {@code cdbase} is the default
 * base of all OpenMath symbols below it.
 */
final class InheritedBase {
    static final String ATTRIBUTE = "cdbase";

    /** The {@code cdbase} in force inside each open element. */
    private final Deque<String> open = new ArrayDeque<>(List.of(Symbol.STANDARD_BASE));

    /** Returns the base that the children of a DOM node inherit. */
    static InheritedBase within(@Nullable Node parent) {
        InheritedBase base = new InheritedBase();
        DomWalk.ancestors(parent)
                .forEach(element ->
                        base.enter(element.hasAttribute(ATTRIBUTE) ? element.getAttribute(ATTRIBUTE) : null));
        return base;
    }

    /** Enters an element, given its own {@code cdbase}, or null if it has none. */
    void enter(@Nullable String own) {
        open.push(own == null ? open.getFirst() : own.strip());
    }

    void leave() {
        open.pop();
    }

    /**
     * Adds the inherited base to an OpenMath island, unless that base is the standard one or the island has its own.
     */
    Element applyTo(Element island) {
        return isStandard() || !OpenMathElements.includes(island.name()) || island.attribute(ATTRIBUTE) != null
                ? island
                : island.addAttribute(ATTRIBUTE, open.getFirst());
    }

    /**
     * Returns the attribute that a new {@code <OMOBJ>} needs here to get the standard base back, or none if the
     * inherited base is the standard one.
     */
    List<Markup.Attribute> resetAttributes() {
        return isStandard() ? List.of() : List.of(new Markup.Attribute("", "", ATTRIBUTE, Symbol.STANDARD_BASE));
    }

    private boolean isStandard() {
        return open.getFirst().equals(Symbol.STANDARD_BASE);
    }
}
