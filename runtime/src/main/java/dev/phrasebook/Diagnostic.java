package dev.phrasebook;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A warning, or a finding of {@link Phrasebook#check(Expr)}.
 *
 * @param position where it applies
 * @param message what is wrong, and what to do
 */
public record Diagnostic(Position position, String message) implements Serializable {
    private static final int LONGEST_PART = 2_000;

    /** What could move a terminal's cursor, start a line, or change the direction of text. */
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    /**
     * {@code file:line:column: message}, as one line that is safe to print. Names from the input may hold anything, so control
     * characters are escaped, and the middle of a very long text is left out.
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

    /** The remedy comes last, so the end is kept. */
    private static String shortened(String text) {
        return text.length() <= LONGEST_PART
                ? text
                : text.substring(0, LONGEST_PART / 4) + " ... " + text.substring(text.length() - LONGEST_PART / 4);
    }
}
