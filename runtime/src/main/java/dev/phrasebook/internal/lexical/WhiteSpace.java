package dev.phrasebook.internal.lexical;

/** White space as XML defines it: space, tab, line feed and carriage return. The other formats follow XML. */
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

    /** Trims the text, and replaces each run of white space within it by one space. */
    public static String collapse(String text) {
        return hasSpace(text) ? squeeze(text, " ") : text;
    }

    public static String withoutSpace(String text) {
        return hasSpace(text) ? squeeze(text, "") : text;
    }

    /** A quick test for whether the text may contain white space. Control characters give a harmless false match. */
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
