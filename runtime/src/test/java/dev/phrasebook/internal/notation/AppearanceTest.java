package dev.phrasebook.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AppearanceTest {
    private static Object key(Box.Role role, String text) {
        return Appearance.keyOf(new Box.Glyphs(role, text));
    }

    @ParameterizedTest
    @CsvSource({"A, \u0391", "c, \u0441", "\u03BC, \u00B5", "fi, \uFB01", "\u00E9, e\u0301", "ab, a\u200Db"})
    void charactersOfOneShapeLookAlike(String one, String other) {
        assertThat(key(Box.Role.UPRIGHT, one)).isEqualTo(key(Box.Role.UPRIGHT, other));
    }

    @ParameterizedTest
    @CsvSource({"v, 𝐯", "R, ℝ", "φ, ϕ", "e, é", "a, α"})
    void anotherFontOrShapeLooksDifferent(String one, String other) {
        assertThat(key(Box.Role.UPRIGHT, one)).isNotEqualTo(key(Box.Role.UPRIGHT, other));
    }

    @Test
    void onlyAVariableOfOneLetterIsItalic() {
        assertThat(key(Box.Role.IDENTIFIER, "e")).isNotEqualTo(key(Box.Role.UPRIGHT, "e"));
        assertThat(key(Box.Role.IDENTIFIER, "max")).isEqualTo(key(Box.Role.FUNCTION, "max"));
    }
}
