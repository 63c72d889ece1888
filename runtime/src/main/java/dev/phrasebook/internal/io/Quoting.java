package dev.phrasebook.internal.io;

import java.util.HexFormat;
import java.util.stream.IntStream;

/** Reads and writes quoted strings with JSON's backslash escapes, for Popcorn and infix. */
public final class Quoting {
    private Quoting() {}

    public static String quoted(String text, char quote) {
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

    /** Whether a code point is unsafe to write as it is: a control character, a lone surrogate or a line separator. */
    public static boolean needsEscape(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0x2028 || c == 0x2029;
    }

    /**
     * Reads a quoted string, and returns its content with the escapes decoded. The scanner must be at the opening
     * quote.
     *
     * @param lineEnds whether the string may span several lines
     */
    public static String read(Scanner in, boolean lineEnds) {
        Scanner.Mark start = in.mark();
        int quote = in.next();
        StringBuilder text = new StringBuilder();
        while (in.peek() != quote) {
            if (lineEnds ? in.peek() == Scanner.END : in.atLineEnd()) {
                in.reset(start);
                throw in.fault("this quote is never closed");
            }
            text.append(in.peek() == '\\' ? escape(in, (char) quote) : (char) in.next());
            in.limits().checkToken(text.length());
        }
        in.next();
        return text.toString();
    }

    private static char escape(Scanner in, char quote) {
        int simple = ("\"'\\/bfnrt" + quote).indexOf(in.peek(1));
        boolean unicode = in.peek(1) == 'u' && IntStream.range(2, 6).allMatch(i -> HexFormat.isHexDigit(in.peek(i)));
        if (simple < 0 && !unicode) {
            throw in.fault("this is no escape; write \\\\ for a backslash");
        }
        in.next();
        in.next();
        int code = unicode ? 0 : ("\"'\\/\b\f\n\r\t" + quote).charAt(simple);
        for (int i = 0; unicode && i < 4; i++) {
            code = code * 16 + HexFormat.fromHexDigit(in.next());
        }
        return (char) code;
    }
}
