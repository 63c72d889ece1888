package dev.phrasebook.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.notation.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTextTest {
    private static Box.Glyphs text(String text) {
        return new Box.Glyphs(Box.Role.TEXT, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            OPERATOR   | mod    | \\bmod
            OPERATOR   | rem    | \\mathbin{\\mathrm{rem}}
            OPERATOR   | :=     | :=
            FUNCTION   | sin    | \\sin
            FUNCTION   | sech   | \\operatorname{sech}
            FUNCTION   | σ      | \\sigma
            IDENTIFIER | Δt     | \\mathrm{\\Delta t}
            IDENTIFIER | Δ2     | \\mathrm{\\Delta2}
            IDENTIFIER | a-b    | \\mathrm{a\\text{-}b}
            IDENTIFIER | масса1 | \\mathrm{\\text{масса}1}
            TEXT       | façade | \\text{fa\\c{c}ade}
            TEXT       | ą      | \\text{ą}
            TEXT       | a≠b    | \\text{a\\ensuremath{\\neq}b}
            TEXT       | कि     | \\text{कि}
            TEXT       | ☃      | \\text{[U+2603]}
            """)
    void textIsSpelledForItsRole(Box.Role role, String text, String latex) {
        assertThat(LatexText.of(new Box.Glyphs(role, text))).isEqualTo(latex);
    }

    @Test
    void aCombiningMarkJoinsItsLetterOrElseIsShownByItsCodePoint() {
        assertThat(LatexText.of(text("e\u0301"))).isEqualTo("\\text{\\'{e}}");
        assertThat(LatexText.of(text("1\u0301"))).isEqualTo("\\text{1[U+0301]}");
    }

    @Test
    void anyWhiteSpaceIsASpace() {
        assertThat(LatexText.of(text("a\nb\u00A0c"))).isEqualTo("\\text{a b c}");
    }

    /** TeX rejects a double superscript, and would give the script of an empty base to the box before it. */
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '~',
            value = {
                "IDENTIFIER, x, true",
                "IDENTIFIER, x', false",
                "OPERATOR, °, false",
                "OPERATOR, ~~, false",
                "SPACE, ~~, false"
            })
    void aScriptFollowsDirectlyOnlyIfTexAllowsIt(Box.Role role, String text, boolean directly) {
        assertThat(LatexText.takesScripts(new Box.Glyphs(role, text))).isEqualTo(directly);
    }
}
