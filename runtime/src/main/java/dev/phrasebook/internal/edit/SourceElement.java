package dev.phrasebook.internal.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An element as it was typed: where its tags and attributes stand in a text. {@link MarkupScanner} makes it. */
final class SourceElement {
    /** An attribute, from the white space before it to its closing quote. Its value is as typed, with any references. */
    record Attribute(String name, String value, int start, int end) {}

    final String text;
    final String name;
    final int start;
    final @Nullable SourceElement parent;
    final List<SourceElement> children = new ArrayList<>(0);
    final List<Attribute> attributes = new ArrayList<>(0);

    /** The content is between these two. In an empty element such as {@code <pi/>}, both are its end. */
    int contentStart;

    int contentEnd;
    int end;

    private @Nullable List<SourceElement> descendants;

    SourceElement(String text, String name, int start, @Nullable SourceElement parent) {
        this.text = text;
        this.name = name;
        this.start = start;
        this.parent = parent;
    }

    /** Compares the name without its prefix, and ignores case as HTML does. */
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

    /** The namespace declarations and the {@code cdbase} that hold within this element, by name, as far as the text shows them. */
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
