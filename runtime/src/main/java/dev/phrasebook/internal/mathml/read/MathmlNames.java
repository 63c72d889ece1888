package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.mathml.repair.SympyRepairs;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.message.Spelling;
import java.util.List;

/** Recognizes the names of MathML elements, so that the reader of a host document can find where a formula starts. */
public final class MathmlNames {
    private MathmlNames() {}

    public static boolean isElement(String name) {
        return ElementNames.isElement(name);
    }

    public static boolean isContent(String name) {
        return ElementNames.isContent(name);
    }

    /**
     * Returns whether a root element in no namespace should be read as an expression: a MathML element, one that SymPy
     * invents, or a misspelling of {@code apply}.
     */
    public static boolean mayBeBareExpression(String name) {
        return ElementNames.isElement(name)
                || SympyRepairs.isOwnElement(name)
                || Spelling.nearest(name, List.of("apply")).isPresent();
    }
}
