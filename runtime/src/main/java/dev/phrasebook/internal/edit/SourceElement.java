package dev.phrasebook.internal.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An XML element as offsets into its source text, for tags, attributes and content. {@link MarkupScanner} builds it.
 */
final class SourceElement {
    /** An attribute, which spans from the white space before it to its closing quote. Its value is still escaped. */
    record Attribute(String name, String value, int start, int end) {}

    /** The whole scanned text, to which all offsets refer. {@link #source} gives this element's part of it. */
    final String text;

    final String name;
    final int start;
    final @Nullable SourceElement parent;
    final List<SourceElement> children = new ArrayList<>(0);
    final List<Attribute> attributes = new ArrayList<>(0);

    /** The offset after the start tag. For an empty element such as {@code <pi/>}, it equals {@link #end}. */
    int contentStart;

    /** The offset of the end tag. For an empty element, it equals {@link #end}. */
    int contentEnd;
    /** The offset just past the element. */
    int end;

    private @Nullable List<SourceElement> descendants;

    SourceElement(String text, String name, int start, @Nullable SourceElement parent) {
        this.text = text;
        this.name = name;
        this.start = start;
        this.parent = parent;
    }

    /** Whether the element has this name, ignoring its prefix and, as HTML does, its case. */
    boolean is(String localName) {
        int from = name.length() - localName.length();
        return (from == 0 || (from > 0 && name.charAt(from - 1) == ':'))
                && name.regionMatches(true, from, localName, 0, localName.length());
    }

    boolean isOpenMath() {
        return name.regionMatches(true, name.indexOf(':') + 1, "OM", 0, 2);
    }

    /** The prefix with its colon, or empty. */
    String prefix() {
        return name.substring(0, name.indexOf(':') + 1);
    }

    int nameEnd() {
        return start + 1 + name.length();
    }

    @Nullable
    Attribute attribute(String wanted) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equalsIgnoreCase(wanted)) {
                return attribute;
            }
        }
        return null;
    }

    String source() {
        return text.substring(start, end);
    }

    /** Whether the other is this element or stands within it. */
    boolean contains(SourceElement other) {
        return start <= other.start && other.end <= end;
    }

    /** Whether this element or any within it has one of these names. */
    boolean holdsAny(String... localNames) {
        for (SourceElement element : descendants()) {
            for (String localName : localNames) {
                if (element.is(localName)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** This element and all within it, in the order of their start tags. */
    List<SourceElement> descendants() {
        if (descendants == null) {
            descendants = listDescendants();
        }
        return descendants;
    }

    private List<SourceElement> listDescendants() {
        List<SourceElement> all = new ArrayList<>();
        Deque<SourceElement> unvisited = new ArrayDeque<>(List.of(this));
        while (!unvisited.isEmpty()) {
            SourceElement next = unvisited.pop();
            all.add(next);
            for (int i = next.children.size() - 1; i >= 0; i--) {
                unvisited.push(next.children.get(i));
            }
        }
        return all;
    }

    /**
     * Returns the {@code xmlns} and {@code cdbase} attributes in scope inside this element, by name. Those declared
     * outside the scanned text are not included.
     */
    Map<String, String> declarations() {
        Map<String, String> declared = new TreeMap<>();
        for (SourceElement element = this; element != null; element = element.parent) {
            for (Attribute attribute : element.attributes) {
                if (attribute.name().startsWith("xmlns") || attribute.name().equals("cdbase")) {
                    declared.putIfAbsent(attribute.name(), attribute.value());
                }
            }
        }
        return declared;
    }

    Map<String, String> inheritedDeclarations() {
        return parent == null ? Map.of() : parent.declarations();
    }
}
