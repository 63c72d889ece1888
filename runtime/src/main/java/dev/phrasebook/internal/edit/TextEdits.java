package dev.phrasebook.internal.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements in one text, which are gathered in any order and then made at once. */
final class TextEdits {
    private record Edit(int from, int to, String text) {}

    private final List<Edit> edits = new ArrayList<>();

    void replace(int from, int to, String text) {
        edits.add(new Edit(from, to, text));
    }

    int size() {
        return edits.size();
    }

    /** Takes back all but so many. */
    void keepFirst(int count) {
        edits.subList(count, edits.size()).clear();
    }

    /** The element's text with the replacements. One that overlaps an earlier one is left out, so a repeated one counts once. */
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
