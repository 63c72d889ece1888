package dev.phrasebook.internal.notation;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Computes a key for how a box looks. Two boxes that a reader could not tell apart, in LaTeX or in a browser, get equal
 * keys: a Greek capital alpha and an upright Latin A, for example.
 */
final class Appearance {
    /** Greek and Cyrillic letters that look like the letter at the same index of {@link #LATIN}. */
    private static final String HOMOGLYPHS = "ΑΒΕΖΗΙΚΜΝΟΡΤΧοАВЕКМНОРСТХаеорсух";

    private static final String LATIN = "ABEZHIKMNOPTXoABEKMHOPCTXaeopcyx";

    /** Matches the Unicode names of letters that look different from the plain letter which they normalize to. */
    private static final Pattern OWN_FONT = Pattern.compile(
            "BOLD|SCRIPT|STRUCK|FRAKTUR|BLACK-LETTER|SANS|MONOSPACE|(PHI|EPSILON|THETA|RHO|PI|KAPPA) SYMBOL");

    private Appearance() {}

    /** Returns a key whose only use is to be compared with {@code equals}. */
    static Object keyOf(Box box) {
        if (box instanceof Box.Glyphs glyphs) {
            String letters =
                    glyphs.text().codePoints().mapToObj(Appearance::ofCharacter).collect(joining());
            boolean italic = glyphs.role() == Box.Role.IDENTIFIER && letters.matches("[A-Za-z]");
            return italic ? List.of(letters) : letters;
        }
        if (box instanceof Box.Scripts scripts) {
            return List.of(
                    keyOf(scripts.base()), ofScript(scripts.lower()), ofScript(scripts.upper()), scripts.placing());
        }
        return box instanceof Box.Row row
                ? row.boxes().stream().map(Appearance::keyOf).toList()
                : box;
    }

    private static Object ofScript(@Nullable Box script) {
        return script == null ? "" : keyOf(script);
    }

    private static String ofCharacter(int c) {
        String letter = Character.toString(c);
        if (c < 0x80 || OWN_FONT.matcher(String.valueOf(Character.getName(c))).find()) {
            return letter;
        }
        String plain =
                Character.getType(c) == Character.FORMAT ? "" : Normalizer.normalize(letter, Normalizer.Form.NFKD);
        int twin = plain.length() == 1 ? HOMOGLYPHS.indexOf(plain) : -1;
        return twin < 0 ? plain : LATIN.substring(twin, twin + 1);
    }
}
