package dev.phrasebook.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenPhrasesTest {
    private static String latex(Expr<?> token) {
        return Phrasebook.standard().write(token, Format.LATEX);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            alpha_1  | \\alpha_{1}
            Omega    | \\Omega
            OMEGA    | \\mathrm{OMEGA}
            phi      | \\phi
            varphi   | \\varphi
            epsilon  | \\epsilon
            k_on_max | k_{\\mathrm{on\\_max}}
            _k       | \\mathrm{\\_k}
            k_       | \\mathrm{k\\_}
            k_-1     | k_{\\mathrm{\\text{-}1}}
            """)
    void aNameGetsGreekLettersAndOneSubscript(String name, String latex) {
        assertThat(latex(Variables.any(name))).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            -2.5      | -2.5
            1e30      | 1.0 \\times 10^{30}
            -2.5e-30  | -2.5 \\times 10^{-30}
            Infinity  | \\infty
            -Infinity | -\\infty
            NaN       | \\mathrm{NaN}
            """)
    void aFloatIsShownAsInATextbook(double value, String latex) {
        assertThat(latex(Literals.real(value))).isEqualTo(latex);
    }

    @Test
    void theSignOfABasedNumberIsAnOperator() {
        assertThat(Rendering.ofPopcorn("$a + nums1.based_integer(16, \"-FF\")")).isEqualTo("a - \\mathrm{FF}_{16}");
    }
}
