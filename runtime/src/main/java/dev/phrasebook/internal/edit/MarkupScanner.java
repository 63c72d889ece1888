package dev.phrasebook.internal.edit;

import org.jspecify.annotations.Nullable;

/**
 * Finds the offsets of an element's tags and attributes in its source text, which no streaming parser reports. A parser
 * has already accepted the text, so nothing is validated. As in HTML, an attribute may lack quotes and a {@code <br>}
 * its end tag.
 */
final class MarkupScanner {
    private final String text;
    private int at;

    private MarkupScanner(String text, int start) {
        this.text = text;
        this.at = start;
    }

    /** Scans the element whose start tag begins at this index, with everything in it. */
    static SourceElement scan(String text, int start) {
        return new MarkupScanner(text, start).element();
    }

    private SourceElement element() {
        SourceElement root = startTag(null);
        SourceElement open = root.end > 0 ? null : root;
        while (open != null) {
            at = text.indexOf('<', at);
            if (at < 0 || at + 1 == text.length()) {
                throw new IllegalStateException(
                        "<" + open.name + "> does not end in the text that the parser gave for it");
            }
            char second = text.charAt(at + 1);
            if (second == '/') {
                open = endTag(open);
            } else if (second == '!' || second == '?') {
                at = endOfComment(text, at);
            } else if (second == '_' || second > 0x7f || Character.isLetter(second)) {
                SourceElement child = startTag(open);
                open.children.add(child);
                open = child.end > 0 ? open : child;
            } else {
                at++;
            }
        }
        return root;
    }

    /** Scans a start tag. The element's {@code end} stays 0 unless the tag closes itself. */
    private SourceElement startTag(@Nullable SourceElement parent) {
        int start = at++;
        SourceElement element = new SourceElement(text, name(), start, parent);
        while (true) {
            int before = at;
            skipSpace();
            char next = text.charAt(at);
            if (next == '>' || text.startsWith("/>", at)) {
                at = text.indexOf('>', at) + 1;
                element.contentStart = at;
                element.contentEnd = at;
                element.end = next == '>' ? 0 : at;
                return element;
            }
            String name = name();
            element.attributes.add(new SourceElement.Attribute(name, value(), before, at));
        }
    }

    /**
     * Scans an end tag, which closes the nearest open element of that name and all within it. Returns the element that
     * is then open, or null once the root is closed. An end tag that matches nothing is ignored.
     */
    private @Nullable SourceElement endTag(SourceElement open) {
        int start = at;
        at += 2;
        boolean endsOpen = text.startsWith(open.name, at) && endsName(text.charAt(at + open.name.length()));
        String name = endsOpen ? open.name : name();
        at = text.indexOf('>', at) + 1;
        SourceElement ended = open;
        while (ended != null && !ended.name.equalsIgnoreCase(name)) {
            ended = ended.parent;
        }
        if (ended == null) {
            return open;
        }
        for (SourceElement inner = open; inner != null && !inner.equals(ended); inner = inner.parent) {
            inner.contentEnd = start;
            inner.end = start;
        }
        ended.contentEnd = start;
        ended.end = at;
        return ended.parent;
    }

    /** Scans a name. It always consumes a character, so that a stray one cannot cause an endless loop. */
    private String name() {
        int start = at++;
        while (!endsName(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private static boolean endsName(char c) {
        return c <= ' ' || c == '>' || c == '/' || c == '=';
    }

    private String value() {
        int afterName = at;
        skipSpace();
        if (text.charAt(at) != '=') {
            at = afterName;
            return "";
        }
        at++;
        skipSpace();
        int start = at;
        char quote = text.charAt(at);
        if (quote == '"' || quote == '\'') {
            at = text.indexOf(quote, start + 1) + 1;
            return text.substring(start + 1, at - 1);
        }
        while (text.charAt(at) > ' ' && text.charAt(at) != '>') {
            at++;
        }
        return text.substring(start, at);
    }

    private void skipSpace() {
        while (text.charAt(at) <= ' ') {
            at++;
        }
    }

    /** Returns the index just past the comment, CDATA section or processing instruction that starts here. */
    static int endOfComment(String text, int start) {
        String end = text.startsWith("<!--", start)
                ? "-->"
                : text.startsWith("<![CDATA[", start) ? "]]>" : text.startsWith("<?", start) ? "?>" : ">";
        int found = text.indexOf(end, start);
        return found < 0 ? text.length() : found + end.length();
    }
}
