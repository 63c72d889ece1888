package dev.phrasebook.model;

import java.util.Comparator;
import java.util.List;

/**
 * A start tag, an end tag or a piece of text in {@link Foreign} content. The content is a flat list of these, like the
 * events of a streaming XML parser. This is {@code <b>hi</b>}:
 *
 * <pre>{@code
 * List.of(new Markup.Start("", "b", List.of()), new Markup.Text("hi"), new Markup.End());
 * }</pre>
 */
public sealed interface Markup {
    /**
     * Character data.
     *
     * @param text the characters, not escaped
     */
    record Text(String text) implements Markup {}

    /**
     * The start tag of an element.
     *
     * @param namespace the element's namespace URI, or the empty string
     * @param name the element's local name
     * @param attributes the element's attributes. They are sorted by namespace and name, since XML gives their order no
     *     meaning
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
