package dev.phrasebook.internal.openmath.xml;

import dev.phrasebook.internal.xml.XmlSyntax;
import java.nio.CharBuffer;
import java.util.HexFormat;

/**
 * Escapes any name, reversibly, as the NCName that OpenMath's XML requires. A character that is not allowed becomes
 * {@code _xHHHH_}, so "a b" becomes {@code a_x0020_b}.
 *
 * <p>Only an escape that this class would write is decoded, so {@code a_x0041_} is an ordinary name. An underscore is
 * escaped only where it would otherwise start an escape that is decoded.
 */
public final class NameEscapes {
    /** XML cannot hold U+0000, so its escape is free to stand for the empty name. */
    private static final String EMPTY = "_x0000_";

    private static final int LENGTH = EMPTY.length();

    private NameEscapes() {}

    public static String encode(String name) {
        if (XmlSyntax.isName(name) && !name.contains("_x")) {
            return name;
        }
        if (name.isEmpty()) {
            return EMPTY;
        }
        // Whether an underscore needs escaping depends on what is written after it, so this goes backwards.
        char[] out = new char[name.length() * LENGTH];
        int start = out.length;
        for (int i = name.length() - 1; i >= 0; i--) {
            char c = name.charAt(i);
            out[--start] = c;
            if (isEscapable(c, i == 0) || (c == '_' && startsEscape(CharBuffer.wrap(out), start, i == 0))) {
                start -= LENGTH - 1;
                ("_x" + HexFormat.of().withUpperCase().toHexDigits(c) + "_").getChars(0, LENGTH, out, start);
            }
        }
        return new String(out, start, out.length - start);
    }

    static String decode(String escaped) {
        if (!escaped.contains("_x")) {
            return escaped;
        }
        if (escaped.equals(EMPTY)) {
            return "";
        }
        StringBuilder name = new StringBuilder();
        int at = 0;
        while (at < escaped.length()) {
            boolean escape = startsEscape(escaped, at, at == 0);
            name.append(escape ? (char) code(escaped, at) : escaped.charAt(at));
            at += escape ? LENGTH : 1;
        }
        return name.toString();
    }

    /**
     * Whether an escape that must be decoded starts at the index. The escape of an underscore, {@code _x005F_}, counts
     * only if it was needed: if its closing underscore starts such an escape in turn.
     */
    private static boolean startsEscape(CharSequence text, int from, boolean first) {
        int at = from;
        while (code(text, at) == '_') {
            at += LENGTH - 1;
        }
        int code = code(text, at);
        return code > 0 ? isEscapable((char) code, first) : code == 0 && first && at + LENGTH == text.length();
    }

    /** Whether a character is escaped. One that XML cannot hold at all is not, so that the XML writer refuses it. */
    private static boolean isEscapable(char c, boolean first) {
        return !XmlSyntax.isNameCharacter(c, first) && (XmlSyntax.isCharacter(c) || Character.isSurrogate(c));
    }

    /** Returns the number in the {@code _xHHHH_} at an index, or -1 if there is none. */
    private static int code(CharSequence text, int at) {
        if (at + LENGTH > text.length()
                || text.charAt(at) != '_'
                || text.charAt(at + 1) != 'x'
                || text.charAt(at + LENGTH - 1) != '_') {
            return -1;
        }
        int code = 0;
        for (int i = at + 2; i < at + LENGTH - 1; i++) {
            int digit = "0123456789ABCDEF".indexOf(text.charAt(i));
            if (digit < 0) {
                return -1;
            }
            code = code * 16 + digit;
        }
        return code;
    }
}
