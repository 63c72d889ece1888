package dev.phrasebook.internal.edit;

import dev.phrasebook.model.Expr;
import java.util.Map;

/** The markup of an old term, with any changes to its parts, on its way to another place. */
record CopiedTerm(SourceElement original, String markup, Expr<?> meaning) {
    /** The markup for a place where these declarations hold. It brings along those that it inherited and would lack there. */
    String placedAt(Map<String, String> declarations, Layout layout) {
        StringBuilder brought = new StringBuilder();
        original.inheritedDeclarations().forEach((name, value) -> {
            if (!value.equals(declarations.get(name)) && original.attribute(name) == null && needs(name)) {
                brought.append(NewMarkup.attribute(name, value));
            }
        });
        String shifted = layout.shifted(markup, original);
        int nameEnd = original.nameEnd() - original.start;
        return brought.isEmpty() ? shifted : shifted.substring(0, nameEnd) + brought + shifted.substring(nameEnd);
    }

    /** The schema of OpenMath allows no {@code cdbase} on a variable or a number. */
    private boolean needs(String declaration) {
        return !declaration.equals("cdbase") || original.is("OMS") || !original.children.isEmpty();
    }
}
