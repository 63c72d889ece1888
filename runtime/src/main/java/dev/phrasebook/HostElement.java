package dev.phrasebook;

import dev.phrasebook.model.Markup;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;

/**
 * The start tag of an element that encloses a formula in its document, such as SBML's {@code <reaction id="decay">}.
 *
 * @param namespace the element's namespace URI, or empty if it has none
 * @param name the element's name without its prefix
 * @param attributes the element's attributes, without namespace declarations
 */
public record HostElement(String namespace, String name, List<Markup.Attribute> attributes) {
    private static final List<String> IDENTIFYING = List.of("id", "variable", "symbol", "varID", "name");

    public HostElement {
        attributes = List.copyOf(attributes);
    }

    /**
     * Returns the value of the attribute with this name. It looks for one with no namespace first, and then for one in
     * the element's own namespace.
     */
    public Optional<String> attribute(String name) {
        return attribute("", name).or(() -> attribute(namespace, name));
    }

    /** Returns the value of the attribute with this namespace URI and name. The empty string means no namespace. */
    public Optional<String> attribute(String namespace, String name) {
        for (Markup.Attribute attribute : attributes) {
            if (attribute.name().equals(name) && attribute.namespace().equals(namespace)) {
                return Optional.of(attribute.value());
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the value that identifies this element: the first of its attributes {@code id}, {@code variable},
     * {@code symbol}, {@code varID}, {@code name} and {@code xml:id} that is present and not blank.
     */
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
