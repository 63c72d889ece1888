package dev.phrasebook.internal.document;

import dev.phrasebook.HostElement;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.xml.StartTag;
import dev.phrasebook.internal.xml.XmlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The stack of host elements around the current position, from which a formula gets its enclosing elements and its
 * label. It records nothing unless those were asked for. Its memory grows with the document's depth, not its length.
 */
final class OpenElements {
    private static final HostElement EMPTY = new HostElement("", "", List.of());

    private final boolean wanted;
    private final List<HostElement> open = new ArrayList<>(0);

    OpenElements(boolean wanted) {
        this.wanted = wanted;
    }

    void enter(Supplier<? extends StartTag> startTag) {
        if (wanted) {
            StartTag tag = startTag.get();
            open.add(new HostElement(tag.namespace(), tag.name(), tag.attributes()));
        }
    }

    /**
     * Enters the element at the cursor. An empty element cannot enclose a formula, so its attributes are not read. That
     * saves time, since most elements of a model are empty.
     */
    void enter(XmlParser parser) {
        if (wanted && parser.isEmptyElement()) {
            open.add(EMPTY);
        } else {
            enter(parser::startTag);
        }
    }

    void leave() {
        if (wanted) {
            open.remove(open.size() - 1);
        }
    }

    /** Returns the formulas with the open elements added in front of the enclosing elements that each already has. */
    FormulaSource attachTo(FormulaSource formulas) {
        if (open.isEmpty()) {
            return formulas;
        }
        List<HostElement> outer = List.copyOf(open);
        return () -> {
            FormulaSource.Found found = formulas.next();
            return found == null
                    ? null
                    : new FormulaSource.Found(
                            found.position(),
                            found.conversion(),
                            found.enclosing().isEmpty()
                                    ? outer
                                    : Stream.concat(outer.stream(), found.enclosing().stream())
                                            .toList());
        };
    }
}
