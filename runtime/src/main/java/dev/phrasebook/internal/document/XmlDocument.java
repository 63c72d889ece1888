package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.Entities;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.internal.xml.XmlSyntax;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Finds the formulas in one XML element, usually the root. It streams, so only one formula is in memory at a time. */
public final class XmlDocument extends SourceSequence {
    private final XmlParser parser;
    private final MarkupReaders readers;
    private final XmlHost host = new XmlHost();
    private final OpenElements open;
    private boolean started;
    private boolean warned;

    XmlDocument(XmlParser parser, MarkupReaders readers) {
        this.parser = parser;
        this.readers = readers;
        this.open = new OpenElements(readers.keepsEnclosing());
    }

    /** Returns the formulas of the element at which the caller's reader stands, or else of the next element. */
    public static FormulaSource at(XMLStreamReader cursor, MarkupReaders readers) {
        return new XmlDocument(
                new XmlParser(new NamespaceCursor(cursor), readers.context(), readers.lenient()), readers);
    }

    @Override
    @Nullable
    FormulaSource nextSource() {
        XMLStreamReader cursor = parser.cursor();
        while (!(started && host.depth() == 0) && parser.hasNext()) {
            int event = !started && cursor.isStartElement() ? XMLStreamConstants.START_ELEMENT : parser.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                started = true;
                Islands.Kind kind = host.kindAt(cursor);
                if (kind != Islands.Kind.NONE) {
                    return open.attachTo(island(kind));
                }
                warnOfStrayMarkup(cursor);
                host.enter(cursor);
                open.enter(parser);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                host.leave();
                open.leave();
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE
                    && !UnexpandedEntities.isHarmless(cursor.getLocalName(), cursor.getText())) {
                throw parser.located(Entities.unexpanded(cursor.getLocalName()));
            }
        }
        return null;
    }

    private FormulaSource island(Islands.Kind kind) {
        if (kind == Islands.Kind.MATH) {
            return readers.mathml().math(parser, () -> {});
        }
        if (kind == Islands.Kind.EXPRESSION
                && XmlSyntax.MATHML.equals(parser.cursor().getNamespaceURI())) {
            return readers.mathml().expression(parser);
        }
        Element island = host.base().applyTo(parser.element());
        return kind == Islands.Kind.EXPRESSION
                ? SourceSequence.inTree(island, true, readers)
                : Islands.formulas(island, kind, readers);
    }

    /**
     * Warns once of an {@code <apply>} or {@code <ci>} with no namespace and no {@code <math>} around it. It need not
     * be MathML, so it is not read, but the user should know that it was skipped.
     */
    private void warnOfStrayMarkup(XMLStreamReader cursor) {
        String name = cursor.getLocalName();
        if (!warned
                && !host.isInRawText()
                && (name.equals("apply") || name.equals("ci"))
                && TreeBuilder.orEmpty(cursor.getNamespaceURI()).isEmpty()) {
            warned = true;
            Element stray = parser.startTag();
            readers.context()
                    .warn(
                            stray.line(),
                            stray.column(),
                            "skipped <" + name + "> and its like in an unknown element; put each formula in <math>");
        }
    }
}
