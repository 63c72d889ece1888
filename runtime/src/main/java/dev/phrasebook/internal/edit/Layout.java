package dev.phrasebook.internal.edit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The line breaks and indentation at some place in a document, which new markup there should follow.
 *
 * @param indentation the white space before an element at that place, or null if the markup is all on one line
 * @param step what each level adds to the indentation
 * @param keepsOperatorOnLine whether an operator follows its {@code <apply>} on the same line
 */
record Layout(@Nullable String indentation, String step, String lineEnd, boolean keepsOperatorOnLine) {
    private static final String USUAL_STEP = "  ";

    /** Deeper levels are not indented further, or the text would grow with the square of the depth. */
    private static final int LONGEST_INDENTATION = 240;

    static final Layout ONE_LINE = new Layout(null, "", "", false);

    /** Infers the layout for an element's replacement from that element, or from its parent if it is a leaf. */
    static Layout at(SourceElement element) {
        String indentation = indentationAt(element.text, element.start);
        SourceElement model = element.children.isEmpty() || element.is("cn") ? element.parent : element;
        String step = model == null ? USUAL_STEP : stepIn(model);
        if (indentation == null || (step == null && element.equals(model))) {
            return ONE_LINE;
        }
        int lineStart = element.start - indentation.length();
        String lineEnd = element.text.startsWith("\r\n", lineStart - 2)
                ? "\r\n"
                : element.text.substring(lineStart - 1, lineStart);
        boolean keepsOperatorOnLine = model != null
                && (model.is("apply") || model.is("OMA"))
                && indentationAt(model.text, model.children.get(0).start) == null;
        return new Layout(indentation, Objects.requireNonNullElse(step, USUAL_STEP), lineEnd, keepsOperatorOnLine);
    }

    /** Returns the layout one level deeper. */
    Layout inner() {
        return indentation == null || indentation.length() >= LONGEST_INDENTATION
                ? this
                : new Layout(indentation + step, step, lineEnd, keepsOperatorOnLine);
    }

    /** Returns the line ending and indentation to write before an element, or "" if the markup is on one line. */
    String lineBreak() {
        return indentation == null ? "" : lineEnd + indentation;
    }

    /**
     * Re-indents the markup of an element that moves here from the place of {@code original}. The text inside comments
     * and inside elements such as {@code <ci>} is not changed.
     */
    String shifted(String markup, SourceElement original) {
        String before = indentationAt(original.text, original.start);
        if (indentation == null || before == null || before.equals(indentation)) {
            return markup;
        }
        StringBuilder shifted = new StringBuilder(markup.length() + markup.length() / 4);
        int done = 0;
        boolean followsStartTag = false;
        for (int at = 0; at >= 0; at = markup.indexOf('<', at)) {
            boolean isEndTag = markup.charAt(at + 1) == '/';
            int line = lineStartBefore(markup, at);
            if (line >= 0 && markup.startsWith(before, line) && !(isEndTag && followsStartTag)) {
                shifted.append(markup, done, line).append(indentation);
                done = line + before.length();
            }
            boolean isTag = markup.charAt(at + 1) != '!' && markup.charAt(at + 1) != '?';
            at = isTag ? markup.indexOf('>', at) : MarkupScanner.endOfComment(markup, at) - 1;
            followsStartTag = isTag ? !isEndTag && markup.charAt(at - 1) != '/' : followsStartTag;
        }
        return shifted.append(markup, done, markup.length()).toString();
    }

    /** Returns the extra indentation of an element's children, or null if no child starts a line. */
    private static @Nullable String stepIn(SourceElement element) {
        String outer = indentationAt(element.text, element.start);
        for (SourceElement child : element.children) {
            String inner = indentationAt(child.text, child.start);
            if (inner != null) {
                return outer != null && inner.startsWith(outer) ? inner.substring(outer.length()) : USUAL_STEP;
            }
        }
        return null;
    }

    /** Returns the spaces and tabs between the last line break and an index, or null if anything else is there. */
    private static @Nullable String indentationAt(String text, int index) {
        int start = lineStartBefore(text, index);
        return start < 0 ? null : text.substring(start, index);
    }

    /** Returns the index after the last line break if only spaces and tabs follow it up to this index, or else -1. */
    private static int lineStartBefore(String text, int index) {
        for (int start = index; start > 0; start--) {
            char c = text.charAt(start - 1);
            if (c != ' ' && c != '\t') {
                return c == '\n' || c == '\r' ? start : -1;
            }
        }
        return -1;
    }
}
