package dev.phrasebook.internal.document;

import dev.phrasebook.HostElement;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.xml.StartTag;
import dev.phrasebook.internal.xml.XmlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The elements of a host document that are open, if they were asked for. Only they are held, so memory follows the depth. */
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

    /** Enters the element at the cursor. Most of a model's elements are empty, and so need not be read: they enclose nothing. */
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

    /** The formulas with the elements that are open now around them, outside any that they have already. */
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
