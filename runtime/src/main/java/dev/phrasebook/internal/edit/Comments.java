package dev.phrasebook.internal.edit;

import java.util.ArrayList;
import java.util.List;

/** Finds the XML comments that an edit drops, so that the user can be warned of them. */
final class Comments {
    private static final String START = "<!--";

    private Comments() {}

    /** Returns the comments that are in the original element and not in the new markup, with their delimiters. */
    static List<String> lostIn(String markup, SourceElement original) {
        List<String> lost = in(original.source());
        if (!lost.isEmpty()) {
            in(markup).forEach(lost::remove);
        }
        return lost;
    }

    private static List<String> in(String markup) {
        List<String> comments = new ArrayList<>();
        for (int start = markup.indexOf(START); start >= 0; ) {
            int end = MarkupScanner.endOfComment(markup, start);
            comments.add(markup.substring(start, end));
            start = markup.indexOf(START, end);
        }
        return comments;
    }
}
