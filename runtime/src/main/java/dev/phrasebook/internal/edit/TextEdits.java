package dev.phrasebook.internal.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects replacements of ranges of one text, in any order, and applies them together. */
final class TextEdits {
    private record Edit(int from, int to, String text) {}

    private final List<Edit> edits = new ArrayList<>();

    void replace(int from, int to, String text) {
        edits.add(new Edit(from, to, text));
    }

    int size() {
        return edits.size();
    }

    /** Discards the edits that were added after the first {@code count}. */
    void keepFirst(int count) {
        edits.subList(count, edits.size()).clear();
    }

    /**
     * Returns the element's text with the edits applied. An edit that overlaps one before it in the text is skipped, so
     * replacing the same range twice does no harm.
     */
    String applyTo(SourceElement element) {
        edits.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to));
        StringBuilder result = new StringBuilder(element.end - element.start);
        int done = element.start;
        for (Edit edit : edits) {
            if (edit.from() >= done) {
                // substring is faster here than append(text, from, to), which copies character by character.
                result.append(element.text.substring(done, edit.from())).append(edit.text());
                done = edit.to();
            }
        }
        return result.append(element.text.substring(done, element.end)).toString();
    }
}
