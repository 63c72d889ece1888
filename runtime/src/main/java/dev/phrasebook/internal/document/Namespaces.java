package dev.phrasebook.internal.document;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Resolves prefixes for trees that keep only qualified names: HTML, and a DOM or cursor without namespaces. */
final class Namespaces {
    private final Deque<Map<String, String>> scopes = new ArrayDeque<>(List.of(Map.of("xml", XMLConstants.XML_NS_URI)));

    /**
     * Enters an element, and returns its start tag with the names resolved and without {@code xmlns} attributes. An
     * undeclared prefix gets the empty namespace.
     *
     * @param attributes the values by qualified name, namespace declarations included
     */
    Element enter(String qualifiedName, Map<String, String> attributes) {
        Map<String, String> scope = scopes.getFirst();
        boolean copied = false;
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            String declared = prefix(attribute.getKey()).isEmpty() ? "" : local(attribute.getKey());
            if (isDeclaration(attribute.getKey()) && !attribute.getValue().equals(scope.get(declared))) {
                scope = copied ? scope : new HashMap<>(scope);
                copied = true;
                scope.put(declared, attribute.getValue());
            }
        }
        scopes.push(scope);
        Element element = new Element(scope.getOrDefault(prefix(qualifiedName), ""), local(qualifiedName));
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            String name = attribute.getKey();
            if (!isDeclaration(name)) {
                String namespace = prefix(name).isEmpty() ? "" : scope.getOrDefault(prefix(name), "");
                element.addAttribute(new Markup.Attribute(namespace, prefix(name), local(name), attribute.getValue()));
            }
        }
        return element;
    }

    void leave() {
        scopes.pop();
    }

    /** Returns the tag, or throws a {@link Fault} if one of its attributes has an undeclared prefix. */
    static Element withBoundAttributes(Element tag) {
        for (Markup.Attribute attribute : tag.attributes()) {
            if (!attribute.prefix().isEmpty() && attribute.namespace().isEmpty()) {
                throw unbound(qualified(attribute.prefix(), attribute.name()));
            }
        }
        return tag;
    }

    static Fault unbound(String qualifiedName) {
        return new Fault("no declaration of the prefix of " + qualifiedName
                + " is in sight; declare it, or let the parser know of namespaces");
    }

    /** Returns the attribute that declares a prefix: {@code xmlns:m} for "m", and {@code xmlns} for null or "". */
    static String declarationOf(@Nullable String prefix) {
        return prefix == null || prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    static String qualified(@Nullable String prefix, String local) {
        return prefix == null || prefix.isEmpty() ? local : prefix + ":" + local;
    }

    private static boolean isDeclaration(String name) {
        return name.equals("xmlns") || name.startsWith("xmlns:");
    }

    static String prefix(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
