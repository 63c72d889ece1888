package dev.phrasebook.model;

import java.util.Comparator;
import java.util.List;

/** One step through foreign content: a start tag, an end tag or text. The steps form a flat list. */
public sealed interface Markup {
    /**
     * Character data.
     *
     * @param text the characters, not escaped
     */
    record Text(String text) implements Markup {}

    /**
     * The start of an element.
     *
     * @param namespace its namespace, or empty
     * @param name its local name
     * @param attributes its attributes, which are kept sorted since their order means nothing
     */
    record Start(String namespace, String name, List<Attribute> attributes) implements Markup {
        public Start {
            attributes = attributes.size() < 2
                    ? List.copyOf(attributes)
                    : attributes.stream()
                            .sorted(Comparator.comparing(Attribute::namespace).thenComparing(Attribute::name))
                            .toList();
        }
    }

    /** The end of the innermost open element. */
    record End() implements Markup {}

    /**
     * An attribute of an element.
     *
     * @param namespace its namespace, or empty
     * @param prefix the prefix of that namespace, or empty
     * @param name its local name
     * @param value its value, not escaped
     */
    record Attribute(String namespace, String prefix, String name, String value) {}
}
