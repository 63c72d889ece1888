package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.internal.io.Quoting;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.message.Fault;

/** Popcorn's lexical rules for names, comments and delimited text, which its parser and its writer share. */
final class PopcornText {
    private PopcornText() {}

    static boolean startsName(int c) {
        return c == '_' || (Character.isBmpCodePoint(c) && Character.isLetter(c));
    }

    static boolean continuesName(int c) {
        return startsName(c) || (c >= '0' && c <= '9');
    }

    /** Returns a name as it is written: in single quotes, unless it is a plain word. */
    static String name(String name) {
        return !name.isEmpty() && startsName(name.charAt(0)) && name.chars().allMatch(PopcornText::continuesName)
                ? name
                : Quoting.quoted(name, '\'');
    }

    /** Reads a plain or quoted name. */
    static String readName(Scanner in, String what) {
        if (in.peek() == '\'') {
            return Quoting.read(in, /* lineEnds= */ true);
        }
        if (!continuesName(in.peek())) {
            throw in.expected(what);
        }
        return in.takeWhile(PopcornText::continuesName);
    }

    /** Skips spaces and comments, and line ends too if asked. */
    static void skipBlank(Scanner in, boolean lineEnds) {
        for (in.skipSpace(lineEnds); in.sees("/*"); in.skipSpace(lineEnds)) {
            Fault unclosed = in.fault("this comment is never closed with */");
            in.take("/*");
            while (!in.take("*/")) {
                if (in.next() == Scanner.END) {
                    throw unclosed;
                }
            }
        }
    }

    /**
     * Whether the text can be written between delimiters without quotes.
     *
     * @param closers the characters of the closing delimiter
     */
    static boolean isVerbatim(String text, String closers) {
        return !text.startsWith("\"")
                && text.codePoints().noneMatch(c -> Quoting.needsEscape(c) || closers.indexOf(c) >= 0);
    }
}
