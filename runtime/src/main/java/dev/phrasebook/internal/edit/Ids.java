package dev.phrasebook.internal.edit;

import dev.phrasebook.internal.core.WhiteSpace;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The ids in a formula's markup: {@code id}, {@code xml:id}, CellML's {@code cmeta:id} and SBML's {@code metaid}. */
final class Ids {
    private Ids() {}

    static boolean occurIn(TypedElement element) {
        return mayHaveOne(element.source()) && !count(element).isEmpty();
    }

    /** Most formulas have none, and this finds that out without a scan of their tags. */
    private static boolean mayHaveOne(String markup) {
        for (int equals = markup.indexOf('='); equals >= 0; equals = markup.indexOf('=', equals + 1)) {
            if (markup.regionMatches(true, equals - 2, "id", 0, 2) || WhiteSpace.isSpace(markup.charAt(equals - 1))) {
                return true;
            }
        }
        return false;
    }

    /** The changed markup of an element, in which no id stands more often than it did. The first of each is kept. */
    static String withoutRepeats(String markup, TypedElement original) {
        if (!mayHaveOne(markup)) {
            return markup;
        }
        Map<String, Integer> allowed = count(original);
        TypedElement root = MarkupScanner.scan(markup, 0);
        TextEdits edits = new TextEdits();
        forEach(root, id -> {
            if (allowed.merge(id.value(), -1, Integer::sum) < 0) {
                edits.replace(id.start(), id.end(), "");
            }
        });
        return edits.applyTo(root);
    }

    private static Map<String, Integer> count(TypedElement root) {
        Map<String, Integer> counts = new HashMap<>();
        forEach(root, id -> counts.merge(id.value(), 1, Integer::sum));
        return counts;
    }

    private static void forEach(TypedElement root, Consumer<TypedElement.Attribute> action) {
        for (TypedElement element : root.descendants()) {
            for (TypedElement.Attribute attribute : element.attributes) {
                String name = attribute.name().substring(attribute.name().indexOf(':') + 1);
                if ((name.equalsIgnoreCase("id") || name.equals("metaid"))
                        && !attribute.name().startsWith("xmlns:")) {
                    action.accept(attribute);
                }
            }
        }
    }
}
