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

/** The {@code cdbase} of a host document, which holds for all OpenMath below the element that has it. */
final class InheritedBase {
    static final String ATTRIBUTE = "cdbase";

    /** For each open element, the base within it. */
    private final Deque<String> open = new ArrayDeque<>(List.of(Symbol.STANDARD_BASE));

    /** The base for what stands in a node of a DOM. */
    static InheritedBase within(@Nullable Node parent) {
        InheritedBase base = new InheritedBase();
        DomWalk.ancestors(parent)
                .forEach(element ->
                        base.enter(element.hasAttribute(ATTRIBUTE) ? element.getAttribute(ATTRIBUTE) : null));
        return base;
    }

    /** Enters an element, with the value of its attribute if it has one. */
    void enter(@Nullable String own) {
        open.push(own == null ? open.getFirst() : own.strip());
    }

    void leave() {
        open.pop();
    }

    /** Gives the base to an outermost element of OpenMath, unless that has its own. */
    Element applyTo(Element island) {
        return isStandard() || !OpenMathElements.includes(island.name()) || island.attribute(ATTRIBUTE) != null
                ? island
                : island.addAttribute(ATTRIBUTE, open.getFirst());
    }

    /** What an {@code <OMOBJ>} that is written here needs, so that its standard symbols stay standard. */
    List<Markup.Attribute> resetAttributes() {
        return isStandard() ? List.of() : List.of(new Markup.Attribute("", "", ATTRIBUTE, Symbol.STANDARD_BASE));
    }

    private boolean isStandard() {
        return open.getFirst().equals(Symbol.STANDARD_BASE);
    }
}
