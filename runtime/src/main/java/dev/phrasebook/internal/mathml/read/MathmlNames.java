package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.mathml.repair.SympyRepairs;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.message.Spelling;
import java.util.List;

/** What a host document needs to know of MathML's names, to find where a formula starts. */
public final class MathmlNames {
    private MathmlNames() {}

    public static boolean isElement(String name) {
        return ElementNames.isElement(name);
    }

    public static boolean isContent(String name) {
        return ElementNames.isContent(name);
    }

    /** Whether a root in no namespace is taken for an expression: MathML's, SymPy's, or a misspelt apply. */
    public static boolean mayBeBareExpression(String name) {
        return ElementNames.isElement(name)
                || SympyRepairs.isOwnElement(name)
                || Spelling.nearest(name, List.of("apply")).isPresent();
    }
}
