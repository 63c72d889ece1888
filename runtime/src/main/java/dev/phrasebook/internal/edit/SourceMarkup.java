package dev.phrasebook.internal.edit;

import dev.phrasebook.Position;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a document that holds one or more formulas, as it was typed, and the changes that have been made to it. */
public final class SourceMarkup {
    private final SourceElement root;
    private final List<SourceElement> elements;

    /** The {@link #order} of each element's start tag. */
    private final long[] places;

    private final TextEdits edits = new TextEdits();

    /**
     * Scans the element that starts at an index of the text. What stands before it shows its indentation.
     *
     * @param line where the document's parser says that the element starts
     */
    public SourceMarkup(String text, int start, int line, int column) {
        this.root = MarkupScanner.scan(text, start);
        this.elements = root.descendants();
        this.places = new long[elements.size()];
        int currentLine = line;
        int lineStart = start - column + 1;
        int at = start;
        for (int i = 0; i < places.length; i++) {
            for (int next = elements.get(i).start; at < next; at++) {
                char c = text.charAt(at);
                if (c == '\n' || (c == '\r' && text.charAt(at + 1) != '\n')) {
                    currentLine++;
                    lineStart = at + 1;
                }
            }
            places[i] = order(currentLine, at - lineStart + 1);
        }
    }

    /** A number that grows with the place in the document. */
    public static long order(int line, int column) {
        return ((long) line << Integer.SIZE) + column;
    }

    static long order(Position position) {
        return order(position.line(), position.column());
    }

    /** The text of the element, with the changes. */
    public String edited() {
        return edits.applyTo(root);
    }

    /** The element whose start tag a parser found at this position, or null if that is elsewhere, as in an entity. */
    @Nullable
    SourceElement elementAt(Position position) {
        int index = Arrays.binarySearch(places, order(position));
        return index < 0 ? null : elements.get(index);
    }

    /** The {@link #order} of the last start tag within an element. */
    long lastPlaceIn(SourceElement element) {
        return places[elements.indexOf(element) + element.descendants().size() - 1];
    }

    void replace(SourceElement element, String markup) {
        edits.replace(element.start, element.end, markup);
    }
}
