package dev.phrasebook.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculusNotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <tendsto/>              | x \\to 0
            <tendsto type='above'/> | x \\to 0^{+}
            <tendsto type='below'/> | x \\to 0^{-}
            """)
    void anApproachShowsItsSide(String arrow, String latex) {
        assertThat(Rendering.ofMathml("<apply>" + arrow + "<ci>x</ci><cn>0</cn></apply>"))
                .isEqualTo(latex);
    }

    @Test
    void theArrowAloneIsAnArrow() {
        assertThat(Rendering.ofMathml("<tendsto/>")).isEqualTo("\\to");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            diff(y, x, 1)    | \\frac{\\mathrm{d} y}{\\mathrm{d} x}
            diff(y, x, n)    | \\frac{\\mathrm{d}^{n} y}{\\mathrm{d} x^{n}}
            diff(mass, time) | \\frac{\\mathrm{d} \\, \\mathrm{mass}}{\\mathrm{d} \\, \\mathrm{time}}
            diff(a * b, x)   | \\frac{\\mathrm{d}}{\\mathrm{d} x} \\left(a \\cdot b\\right)
            """)
    void aDerivativeIsInLeibnizsNotation(String infix, String latex) {
        Phrasebook phrasebook = Phrasebook.standard();

        assertThat(phrasebook.write(phrasebook.parse(infix), Format.LATEX)).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            $x         | \\int_{D} f \\, \\mathrm{d} x
            $x, $y     | \\iint_{D} f \\, \\mathrm{d} x \\, \\mathrm{d} y
            $x, $y, $z | \\iiint_{D} f \\, \\mathrm{d} x \\, \\mathrm{d} y \\, \\mathrm{d} z
            """)
    void anIntegralHasASignForEachVariable(String variables, String latex) {
        assertThat(Rendering.ofPopcorn("calculus1.defint($D, lambda[" + variables + " -> $f])"))
                .isEqualTo(latex);
    }
}
