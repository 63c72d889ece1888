package dev.phrasebook.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphabetsTest {
    /** Unicode's own names for the characters are the judge. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            A | bold          | MATHEMATICAL BOLD CAPITAL A
            z | bold-italic   | MATHEMATICAL BOLD ITALIC SMALL Z
            A | script        | MATHEMATICAL SCRIPT CAPITAL A
            B | script        | SCRIPT CAPITAL B
            o | script        | SCRIPT SMALL O
            B | bold-script   | MATHEMATICAL BOLD SCRIPT CAPITAL B
            g | fraktur       | MATHEMATICAL FRAKTUR SMALL G
            Z | fraktur       | BLACK-LETTER CAPITAL Z
            Z | bold-fraktur  | MATHEMATICAL BOLD FRAKTUR CAPITAL Z
            R | double-struck | DOUBLE-STRUCK CAPITAL R
            k | double-struck | MATHEMATICAL DOUBLE-STRUCK SMALL K
            a | sans-serif    | MATHEMATICAL SANS-SERIF SMALL A
            Z | monospace     | MATHEMATICAL MONOSPACE CAPITAL Z
            Α | bold          | MATHEMATICAL BOLD CAPITAL ALPHA
            Ω | bold          | MATHEMATICAL BOLD CAPITAL OMEGA
            α | bold-italic   | MATHEMATICAL BOLD ITALIC SMALL ALPHA
            ω | bold-italic   | MATHEMATICAL BOLD ITALIC SMALL OMEGA
            """)
    void aLetterBecomesTheCharacterOfItsAlphabet(String letter, String variant, String unicodeName) {
        assertThat(Alphabets.styled(letter, variant)).isEqualTo(Character.toString(Character.codePointOf(unicodeName)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bold",
                "bold-italic",
                "script",
                "bold-script",
                "fraktur",
                "double-struck",
                "bold-fraktur",
                "sans-serif",
                "monospace"
            })
    void everyStyledLetterNormalizesToThePlainOne(String variant) {
        String letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
        String styled = Alphabets.styled(letters, variant);

        assertThat(styled.codePoints()).allMatch(c -> c >= 0x80);
        assertThat(Normalizer.normalize(styled, Normalizer.Form.NFKC)).isEqualTo(letters);
    }

    @ParameterizedTest
    @CsvSource({"α, fraktur", "я, bold", "@[`{, bold", "x, no-such-variant"})
    void whatAnAlphabetLacksIsUnchanged(String text, String variant) {
        assertThat(Alphabets.styled(text, variant)).isEqualTo(text);
    }
}
