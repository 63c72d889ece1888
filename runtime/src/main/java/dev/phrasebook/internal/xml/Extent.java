package dev.phrasebook.internal.xml;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where an element stands in a text: the line and column of its start tag, and its offsets in characters.
 *
 * @param end just past its end tag, or -1 if it comes from an entity
 * @param namespaces gives the namespace of a prefix there, or null
 */
public record Extent(int line, int column, long start, long end, Function<String, @Nullable String> namespaces) {
    public boolean isInText() {
        return end >= 0;
    }

    /** The same within a longer text, which has so many characters before this one. */
    public Extent shiftedBy(long characters) {
        return isInText() ? new Extent(line, column, start + characters, end + characters, namespaces) : this;
    }
}
