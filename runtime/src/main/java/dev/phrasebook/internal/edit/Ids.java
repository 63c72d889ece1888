package dev.phrasebook.internal.edit;

import dev.phrasebook.internal.lexical.WhiteSpace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Keeps an edit from repeating or losing ids. An id is an attribute such as {@code id}, {@code xml:id}, CellML's
 * {@code cmeta:id} or SBML's {@code metaid}.
 */
final class Ids {
    private Ids() {}

    static boolean occurIn(SourceElement element) {
        return mayHaveOne(element.source()) && !count(element).isEmpty();
    }

    /** A quick test that is false only if the markup has no id. It spares most formulas a scan of their tags. */
    private static boolean mayHaveOne(String markup) {
        for (int equals = markup.indexOf('='); equals >= 0; equals = markup.indexOf('=', equals + 1)) {
            if (markup.regionMatches(true, equals - 2, "id", 0, 2) || WhiteSpace.isSpace(markup.charAt(equals - 1))) {
                return true;
            }
        }
        return false;
    }

    /** Removes the ids that occur more often in the new markup than in the original. The first occurrences stay. */
    static String withoutRepeats(String markup, SourceElement original) {
        if (!mayHaveOne(markup)) {
            return markup;
        }
        Map<String, Integer> allowed = count(original);
        SourceElement root = MarkupScanner.scan(markup, 0);
        TextEdits edits = new TextEdits();
        forEach(root, id -> {
            if (allowed.merge(id.value(), -1, Integer::sum) < 0) {
                edits.replace(id.start(), id.end(), "");
            }
        });
        return edits.applyTo(root);
    }

    /** Returns the ids that are in the original element and not in the new markup. */
    static Set<String> lostIn(String markup, SourceElement original) {
        if (!mayHaveOne(original.source())) {
            return Set.of();
        }
        Set<String> lost = new HashSet<>(count(original).keySet());
        lost.removeAll(count(MarkupScanner.scan(markup, 0)).keySet());
        return lost;
    }

    /**
     * Returns the new markup with the lost ids of the replaced element added to its outermost tag, along with the
     * declarations of their prefixes. An id is not added if the tag already has that attribute.
     */
    static String passedOn(SourceElement replaced, String markup, Set<String> lost) {
        if (lost.isEmpty()) {
            return markup;
        }
        SourceElement root = MarkupScanner.scan(markup, 0);
        StringBuilder added = new StringBuilder();
        for (SourceElement.Attribute id : replaced.attributes) {
            if (isId(id) && lost.contains(id.value()) && root.attribute(id.name()) == null) {
                added.append(replaced.text, id.start(), id.end());
                SourceElement.Attribute declaration =
                        replaced.attribute("xmlns:" + id.name().split(":", -1)[0]);
                if (declaration != null && root.attribute(declaration.name()) == null) {
                    added.append(replaced.text, declaration.start(), declaration.end());
                }
            }
        }
        return new StringBuilder(markup).insert(root.nameEnd(), added).toString();
    }

    private static boolean isId(SourceElement.Attribute attribute) {
        String name = attribute.name().substring(attribute.name().indexOf(':') + 1);
        return (name.equalsIgnoreCase("id") || name.equals("metaid"))
                && !attribute.name().startsWith("xmlns:");
    }

    private static Map<String, Integer> count(SourceElement root) {
        Map<String, Integer> counts = new HashMap<>();
        forEach(root, id -> counts.merge(id.value(), 1, Integer::sum));
        return counts;
    }

    private static void forEach(SourceElement root, Consumer<SourceElement.Attribute> action) {
        for (SourceElement element : root.descendants()) {
            for (SourceElement.Attribute attribute : element.attributes) {

                if (isId(attribute)) {
                    action.accept(attribute);
                }
            }
        }
    }
}
