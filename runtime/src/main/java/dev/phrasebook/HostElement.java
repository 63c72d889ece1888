package dev.phrasebook;

import dev.phrasebook.model.Markup;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;

/**
 * The start tag of an element that stands around a formula in its document.
 *
 * @param namespace its namespace, or empty
 * @param name its name with no prefix
 * @param attributes its attributes, without declarations of namespaces
 */
public record HostElement(String namespace, String name, List<Markup.Attribute> attributes) {
    private static final List<String> IDENTIFYING = List.of("id", "variable", "symbol", "varID", "name");

    public HostElement {
        attributes = List.copyOf(attributes);
    }

    /** The value of the attribute with this name that has no namespace, or else the element's own. */
    public Optional<String> attribute(String name) {
        return attribute("", name).or(() -> attribute(namespace, name));
    }

    /** The value of the attribute with this namespace and name. */
    public Optional<String> attribute(String namespace, String name) {
        for (Markup.Attribute attribute : attributes) {
            if (attribute.name().equals(name) && attribute.namespace().equals(namespace)) {
                return Optional.of(attribute.value());
            }
        }
        return Optional.empty();
    }

    /** The first that it has of {@code id}, {@code variable}, {@code symbol}, {@code varID}, {@code name} and {@code xml:id}. */
    public Optional<String> identifier() {
        for (String name : IDENTIFYING) {
            Optional<String> value = attribute(name);
            if (value.isPresent() && !value.get().isBlank()) {
                return value;
            }
        }
        return attribute(XMLConstants.XML_NS_URI, "id").filter(value -> !value.isBlank());
    }
}
