package dev.phrasebook.internal.edit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How markup is broken into lines at some place of a document.
 *
 * @param indentation that of the line on which an element starts there, or null if it is all on one line
 * @param step what each level adds to the indentation
 * @param keepsOperatorOnLine whether an operator follows its {@code <apply>} on the same line
 */
record Layout(@Nullable String indentation, String step, String lineEnd, boolean keepsOperatorOnLine) {
    private static final String USUAL_STEP = "  ";

    /** Deeper levels are not indented further, or the text would grow with the square of the depth. */
    private static final int LONGEST_INDENTATION = 240;

    static final Layout ONE_LINE = new Layout(null, "", "", false);

    /** The layout for markup that takes this element's place. */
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

    /** The layout for the children of an element that has this one. */
    Layout inner() {
        return indentation == null || indentation.length() >= LONGEST_INDENTATION
                ? this
                : new Layout(indentation + step, step, lineEnd, keepsOperatorOnLine);
    }

    /** What comes before an element that starts a line of its own. */
    String lineBreak() {
        return indentation == null ? "" : lineEnd + indentation;
    }

    /** The text of an element that has moved here, with its inner lines shifted as its first was. Comments and tokens stay as they are. */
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

    /** How much further than the element its children are indented, or null if none starts a line. */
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

    /** The blanks from the start of the line up to an index, or null if anything else stands there. */
    private static @Nullable String indentationAt(String text, int index) {
        int start = lineStartBefore(text, index);
        return start < 0 ? null : text.substring(start, index);
    }

    /** Where the line starts if it has only blanks before an index, and otherwise -1. */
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
