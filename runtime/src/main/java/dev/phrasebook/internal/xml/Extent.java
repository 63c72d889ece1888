package dev.phrasebook.internal.xml;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The range of text that an element occupies: the line and column of its start tag, and its offsets in characters.
 *
 * @param end the offset just past its end tag, or -1 if the element comes from an entity
 * @param namespaces maps a prefix to the namespace that it has at this element, or to null
 */
public record Extent(int line, int column, long start, long end, Function<String, @Nullable String> namespaces) {
    /** Whether the element is in the document's own text, and not in the replacement text of an entity. */
    public boolean isInText() {
        return end >= 0;
    }

    /** Returns this extent with its offsets moved forward by a number of characters. */
    public Extent shiftedBy(long characters) {
        return isInText() ? new Extent(line, column, start + characters, end + characters, namespaces) : this;
    }
}
