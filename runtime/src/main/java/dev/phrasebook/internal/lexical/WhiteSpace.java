package dev.phrasebook.internal.lexical;

/** White space as XML defines it, which the other formats follow. */
public final class WhiteSpace {
    private WhiteSpace() {}

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The text with no white space at its ends, and one space for each run within. */
    public static String collapse(String text) {
        return hasSpace(text) ? squeeze(text, " ") : text;
    }

    public static String withoutSpace(String text) {
        return hasSpace(text) ? squeeze(text, "") : text;
    }

    private static boolean hasSpace(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ') {
                return true;
            }
        }
        return false;
    }

    private static String squeeze(String text, String separator) {
        StringBuilder squeezed = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isSpace(c)) {
                if (!squeezed.isEmpty() && isSpace(text.charAt(i - 1))) {
                    squeezed.append(separator);
                }
                squeezed.append(c);
            }
        }
        return squeezed.toString();
    }
}
