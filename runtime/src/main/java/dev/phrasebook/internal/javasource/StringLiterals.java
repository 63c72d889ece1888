package dev.phrasebook.internal.javasource;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.stream.IntStream;

/** Writes strings as Java literals. They are pure ASCII, so they mean the same under any source encoding. */
final class StringLiterals {
    /** A constant holds 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_CONSTANT = 20_000;

    private StringLiterals() {}

    /** Returns a literal, or a {@code String.join} of several if the text is too long for one constant. */
    static String literal(String text) {
        if (text.length() <= LONGEST_CONSTANT) {
            return quoted(text);
        }
        return IntStream.iterate(0, from -> from < text.length(), from -> from + LONGEST_CONSTANT)
                .mapToObj(from -> quoted(text.substring(from, Math.min(text.length(), from + LONGEST_CONSTANT))))
                .collect(joining(", ", "String.join(\"\", ", ")"));
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = "\"\\\n\r\t".indexOf(c);
            if (escape >= 0) {
                quoted.append('\\').append("\"\\nrt".charAt(escape));
            } else if (c < ' ' || c >= 0x7f) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
