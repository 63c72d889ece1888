package dev.phrasebook;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message about a place in the input: a warning, or a problem that {@link Phrasebook#check(Expr)} found.
 *
 * @param position where the problem is
 * @param message what is wrong, and what to do about it. It may quote any characters of the input, so use
 *     {@link #toString} to print it
 */
public record Diagnostic(Position position, String message) implements Serializable {
    /** The most characters of a position or a message that are printed in full. */
    private static final int LONGEST_PART = 2_000;

    /** Characters that could move a terminal's cursor, start a new line, or change the direction of text. */
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    /**
     * Returns {@code file:line:column: message} as one line that is safe to print. Names from the input may contain
     * anything, so control characters are escaped, and the middle of a very long text is left out.
     */
    @Override
    public String toString() {
        String place = position.toString();
        return place.isEmpty() ? printable(message) : printable(place) + ": " + printable(message);
    }

    private static String printable(String text) {
        String escaped = CONTROL.matcher(shortened(text))
                .replaceAll(control -> Matcher.quoteReplacement(String.format(
                        Locale.ROOT, "\\u%04X", (int) control.group().charAt(0))));
        return shortened(escaped);
    }

    /** Cuts the middle out of a long text. The end is kept because that is where a message says what to do. */
    private static String shortened(String text) {
        return text.length() <= LONGEST_PART
                ? text
                : text.substring(0, LONGEST_PART / 4) + " ... " + text.substring(text.length() - LONGEST_PART / 4);
    }
}
