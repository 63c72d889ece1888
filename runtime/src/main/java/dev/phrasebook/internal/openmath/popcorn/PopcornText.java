package dev.phrasebook.internal.openmath.popcorn;

import java.util.HexFormat;

/** How names and strings are spelt. */
final class PopcornText {
    private PopcornText() {}

    static boolean startsName(int c) {
        return c == '_' || (c >= 0 && Character.isLetter((char) c));
    }

    static boolean continuesName(int c) {
        return startsName(c) || (c >= '0' && c <= '9');
    }

    /** The name, in single quotes unless it is a plain word. */
    static String name(String name) {
        return !name.isEmpty() && startsName(name.charAt(0)) && name.chars().allMatch(PopcornText::continuesName)
                ? name
                : quoted(name, '\'');
    }

    /** Text between quotes, with JSON's escapes. */
    static String quoted(String text, char quote) {
        StringBuilder quoted = new StringBuilder().append(quote);
        text.codePoints().forEach(c -> {
            if (c == quote || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if (c == '\n') {
                quoted.append("\\n");
            } else if (needsEscape(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append(quote).toString();
    }

    /** Whether the text can stand between delimiters as it is, given the characters that would end it. */
    static boolean isVerbatim(String text, String closers) {
        return !text.startsWith("\"") && text.codePoints().noneMatch(c -> needsEscape(c) || closers.indexOf(c) >= 0);
    }

    private static boolean needsEscape(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0x2028 || c == 0x2029;
    }
}
