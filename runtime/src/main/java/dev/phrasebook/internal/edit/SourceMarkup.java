package dev.phrasebook.internal.edit;

import dev.phrasebook.Position;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The source text of one element that holds formulas, such as a {@code <math>}, and the edits made to it. It finds
 * inner elements by the line and column that the parser reported.
 */
public final class SourceMarkup {
    private final SourceElement root;
    private final List<SourceElement> elements;

    /** The {@link #order} of each element's start tag. */
    private final long[] places;

    private final TextEdits edits = new TextEdits();

    /**
     * Scans the element that starts at an index of the text. The text before it is used only to see its indentation.
     *
     * @param line the line of the document on which the element starts
     * @param column the column at which it starts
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

    /** Packs a line and a column into one number, so that positions can be compared. */
    public static long order(int line, int column) {
        return ((long) line << Integer.SIZE) + column;
    }

    static long order(Position position) {
        return order(position.line(), position.column());
    }

    /** Returns the element's text with the edits applied. */
    public String edited() {
        return edits.applyTo(root);
    }

    /** Returns the element whose start tag is at this position, or null if none is, as for an element in an entity. */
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
