package dev.phrasebook.internal.infix;

import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.internal.io.Scanner;

/** Decides which names can be written without backquotes, and which characters they may have. */
final class PlainNames {
    private PlainNames() {}

    /** Whether a name may start with this code point. */
    static boolean starts(int c, InfixDialect dialect) {
        return c < 0x80 ? isAsciiStart(c) : dialect.has(Choice.ANY_NAME) && Character.isLetter(c);
    }

    /** Whether a name may have this code point after its first. */
    static boolean continues(int c, InfixDialect dialect) {
        if (c < 0x80) {
            return isAsciiStart(c) || Scanner.isDigit(c);
        }
        int type = Character.getType(c);
        boolean subscript = c >= '₀' && c <= '₉';
        return dialect.has(Choice.ANY_NAME)
                && (Character.isLetter(c)
                        || type == Character.NON_SPACING_MARK
                        || type == Character.COMBINING_SPACING_MARK
                        || subscript);
    }

    static boolean isPlain(String name, InfixDialect dialect) {
        for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            if (!(i == 0 ? starts(name.codePointAt(i), dialect) : continues(name.codePointAt(i), dialect))) {
                return false;
            }
        }
        return !name.isEmpty() && !isOperator(name, dialect);
    }

    static boolean isOperator(String name, InfixDialect dialect) {
        return dialect.has(Choice.MORE_OPERATORS) && (name.equals("and") || name.equals("or") || name.equals("not"));
    }

    /** Whether the word comes next, and is not the start of a longer name. */
    static boolean seesWord(Scanner in, String word) {
        return in.sees(word) && !continues(in.peekCodePoint(word.length()), InfixDialect.COMMON);
    }

    private static boolean isAsciiStart(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
}
