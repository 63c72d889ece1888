package dev.phrasebook.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatexSymbolsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            x | x
            % | \\%
            ≤ | \\leq
            λ | \\lambda
            Λ | \\Lambda
            Ρ | \\mathrm{P}
            ℝ | \\mathbb{R}
            ℒ | \\mathcal{L}
            𝔤 | \\mathfrak{g}
            ℭ | \\mathfrak{C}
            𝐯 | \\mathbf{v}
            𝟏 | \\mathbf{1}
            𝒗 | \\boldsymbol{v}
            𝛂 | \\boldsymbol{\\alpha}
            𝖠 | \\mathsf{A}
            𝚊 | \\mathtt{a}
            𝑥 | x
            ² | {}^{2}
            ₂ | {}_{2}
            """)
    void aCharacterIsSpelledForMathMode(String character, String latex) {
        assertThat(LatexSymbols.inMath(character.codePointAt(0))).isEqualTo(latex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"^", "~", "\"", "é", "я", "☃", "ﬁ"})
    void whatMathModeLacksHasNoSpelling(String character) {
        assertThat(LatexSymbols.inMath(character.codePointAt(0))).isNull();
    }
}
