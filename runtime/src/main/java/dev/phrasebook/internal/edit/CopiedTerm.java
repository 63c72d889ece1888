package dev.phrasebook.internal.edit;

import dev.phrasebook.model.Expr;
import java.util.Map;

/**
 * The markup of an existing term that an edit moves or repeats.
 *
 * @param original the element that the term came from
 * @param markup that element's text, with any edits inside it
 * @param meaning the term that the markup will be read as
 */
record CopiedTerm(SourceElement original, String markup, Expr<?> meaning) {
    /**
     * Returns the markup, indented for its new place. Inherited {@code xmlns} and {@code cdbase} attributes that differ
     * there are added to its start tag.
     *
     * @param declarations those attributes as they are in scope at the new place
     */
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
