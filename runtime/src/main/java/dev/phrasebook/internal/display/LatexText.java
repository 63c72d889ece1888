package dev.phrasebook.internal.display;

import dev.phrasebook.internal.notation.Box;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Escapes text for LaTeX, so that it is shown and never run as a command. Letters, digits and vowel signs that LaTeX
 * has no command for stay as text in UTF-8. Any other character that LaTeX lacks is shown by its code point, as
 * {@code [U+2603]}.
 */
final class LatexText {
    /** The functions that have a LaTeX command of their name, such as {@code \sin}. */
    private static final Set<String> OPERATOR_NAMES = Set.of(
            "sin", "cos", "tan", "sec", "csc", "cot", "sinh", "cosh", "tanh", "coth", "arcsin", "arccos", "arctan",
            "exp", "ln", "log", "lim", "min", "max", "gcd", "det", "arg", "ker");

    /** Unicode's combining accents. {@link #ACCENTS} has the text-mode command for each at the same index. */
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

    private static final String ACCENTS = "`'^~=u.\"rHvc";

    /** The characters that need an escape or a command in text mode. */
    private static final Map<Integer, String> IN_TEXT = LatexSymbols.table(
            "\\ \\textbackslash{}  { \\{  } \\}  $ \\$  & \\&  # \\#  % \\%  _ \\_  ^ \\textasciicircum{}  ~ \\textasciitilde{}"
                    + "  < \\textless{}  > \\textgreater{}  | \\textbar{}  “ ``  ” ''  ‘ `  ’ '  – --  — ---  ß \\ss{}  ø \\o{}  Ø \\O{}"
                    + "  æ \\ae{}  Æ \\AE{}  œ \\oe{}  - -{}  § \\S{}  ¶ \\P{}  © \\copyright{}  ı \\i{}  ł \\l{}  Ł \\L{}  \" \\texttt{\\char34}  ` \\textasciigrave{}");

    private LatexText() {}

    /** Returns the LaTeX, in math mode, for a run of characters. */
    static String of(Box.Glyphs glyphs) {
        String text = Normalizer.normalize(glyphs.text(), Normalizer.Form.NFC);
        return switch (glyphs.role()) {
            case SPACE -> "\\,";
            case TEXT -> "\\text{" + text(text) + "}";
            case NUMBER -> math(text);
            case OPERATOR ->
                text.equals("mod") ? "\\bmod" : isWord(text) ? "\\mathbin{\\mathrm{" + math(text) + "}}" : math(text);
            case FUNCTION ->
                OPERATOR_NAMES.contains(text)
                        ? "\\" + text
                        : isSymbol(text) ? math(text) : "\\operatorname{" + name(text) + "}";
            case UPRIGHT -> isSymbol(text) ? math(text) : "\\mathrm{" + math(text) + "}";
            case IDENTIFIER -> text.codePointCount(0, text.length()) == 1 ? math(text) : "\\mathrm{" + name(text) + "}";
        };
    }

    /** Whether {@code _} or {@code ^} can follow these glyphs without braces around them. */
    static boolean takesScripts(Box.Glyphs glyphs) {
        String latex = of(glyphs);
        return !latex.isEmpty()
                && glyphs.role() != Box.Role.SPACE
                && latex.chars().noneMatch(c -> c == '^' || c == '\'');
    }

    private static boolean isSymbol(String text) {
        return text.codePointCount(0, text.length()) == 1 && text.charAt(0) >= 0x80;
    }

    private static boolean isWord(String text) {
        return text.length() > 1 && text.chars().allMatch(Character::isLetter);
    }

    /** Spells a name in math mode, where a hyphen must not become a minus sign, and a prime is raised. */
    private static String name(String text) {
        return math(text.replace('′', '\'')).replace("-", "\\text{-}");
    }

    /** Spells text in math mode, and puts what that lacks in {@code \text}. */
    private static String math(String text) {
        StringBuilder latex = new StringBuilder();
        boolean afterCommand = false;
        int[] characters = text.codePoints().toArray();
        for (int from = 0, to = 1; from < characters.length; from = to++) {
            String symbol = LatexSymbols.inMath(characters[from]);
            // A word stays in one piece, since in many scripts its letters join.
            while (symbol == null && to < characters.length && LatexSymbols.inMath(characters[to]) == null) {
                to++;
            }
            String spelt = symbol == null ? "\\text{" + text(new String(characters, from, to - from)) + "}" : symbol;
            if (!spelt.isEmpty()) {
                latex.append(afterCommand && Character.isLetter(spelt.charAt(0)) ? " " : "")
                        .append(spelt);
                afterCommand = spelt.contains("\\") && Character.isLetter(spelt.charAt(spelt.length() - 1));
            }
        }
        return latex.toString();
    }

    private static String text(String text) {
        StringBuilder latex = new StringBuilder();
        text.codePoints().forEach(c -> latex.append(inText(c)));
        return latex.toString();
    }

    /** Spells one character in text mode. */
    private static String inText(int c) {
        String escape = IN_TEXT.get(c);
        if (escape != null || (c >= ' ' && c < 0x7f)) {
            return escape == null ? Character.toString(c) : escape;
        }
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return " ";
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        if (parts.length() == 2
                && parts.charAt(0) < 0x80
                && Character.isLetter(parts.charAt(0))
                && MARKS.indexOf(parts.charAt(1)) >= 0) {
            return "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}";
        }
        String symbol = LatexSymbols.inMath(c);
        if (symbol != null) {
            return "\\ensuremath{" + symbol + "}";
        }
        return isOfAScript(c) ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c);
    }

    /**
     * Whether the character is a letter, a digit or a vowel sign of some writing system. A generic combining mark is
     * not, since it would have no base here.
     */
    private static boolean isOfAScript(int c) {
        int type = Character.getType(c);
        boolean mark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return Character.isLetterOrDigit(c)
                || (mark && Character.UnicodeScript.of(c) != Character.UnicodeScript.INHERITED);
    }
}
