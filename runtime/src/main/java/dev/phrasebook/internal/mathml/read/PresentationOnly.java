package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.Annotations;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.xml.Element;

/** Tells a formula that has only a look from one that has a meaning. */
public final class PresentationOnly {
    private PresentationOnly() {}

    public static boolean is(Element formula) {
        Element inner = unwrapped(formula);
        while (inner.is("semantics") && !inner.children().isEmpty() && Annotations.contentAnnotation(inner) == null) {
            inner = inner.child(0);
        }
        return ElementNames.isPresentation(inner.name());
    }

    /** The formula without the rows that some editors put around everything. */
    static Element unwrapped(Element formula) {
        Element inner = formula;
        while ((inner.is("mrow") || inner.is("mstyle"))
                && inner.children().size() == 1
                && WhiteSpace.isBlank(inner.text())
                && WhiteSpace.isBlank(inner.child(0).tail())) {
            inner = inner.child(0);
        }
        return inner;
    }
}
