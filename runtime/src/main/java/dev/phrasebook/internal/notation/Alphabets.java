package dev.phrasebook.internal.notation;

import java.text.Normalizer;
import java.util.Map;

/**
 * Maps letters to Unicode's mathematical alphabets, such as bold or fraktur. MathML Core uses those characters in place
 * of the attribute {@code mathvariant}.
 */
public final class Alphabets {
    /** The code point of each alphabet's capital A, by its {@code mathvariant}. */
    private static final Map<String, Integer> STARTS = Map.of(
            "bold",
            0x1D400,
            "bold-italic",
            0x1D468,
            "script",
            0x1D49C,
            "bold-script",
            0x1D4D0,
            "fraktur",
            0x1D504,
            "double-struck",
            0x1D538,
            "bold-fraktur",
            0x1D56C,
            "sans-serif",
            0x1D5A0,
            "monospace",
            0x1D670);

    /** The letters that Unicode had before these alphabets. The alphabets have unassigned gaps in their places. */
    private static final Map<String, String> LETTERLIKE =
            Map.of("script", "ℬℰℱℋℐℒℳℛℯℊℴ", "fraktur", "ℭℌℑℜℨ", "double-struck", "ℂℍℕℙℚℝℤ");

    private static final int LETTERS = 26;

    private Alphabets() {}

    /** Returns a Greek letter in bold or bold italic. Any other character or variant is returned unchanged. */
    private static int greek(int c, String variant) {
        int capitalAlpha = variant.equals("bold") ? 0x1D6A8 : variant.equals("bold-italic") ? 0x1D71C : 0;
        int index = c >= 'Α' && c <= 'Ω' ? c - 'Α' : c >= 'α' && c <= 'ω' ? c - 'α' + LETTERS : -1;
        return capitalAlpha == 0 || index < 0 ? c : capitalAlpha + index;
    }

    /** Returns the text in the alphabet of a {@code mathvariant}: a bold v is 𝐯. What has no such form is unchanged. */
    public static String styled(String text, String variant) {
        Integer start = STARTS.get(variant);
        if (start == null) {
            return text;
        }
        StringBuilder styled = new StringBuilder();
        text.codePoints().forEach(c -> {
            String earlier = LETTERLIKE.getOrDefault(variant, "");
            int hole = Normalizer.normalize(earlier, Normalizer.Form.NFKC).indexOf(c);
            int index = c >= 'A' && c <= 'Z' ? c - 'A' : c >= 'a' && c <= 'z' ? c - 'a' + LETTERS : -1;
            styled.appendCodePoint(hole >= 0 ? earlier.charAt(hole) : index >= 0 ? start + index : greek(c, variant));
        });
        return styled.toString();
    }
}
