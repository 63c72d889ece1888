package dev.phrasebook.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisambiguatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            $e + nums1.e                           # e + \\mathrm{e}
            nums1.e + $e                           # \\mathrm{e} + e
            $alpha + $α                            # \\mathrm{alpha} + \\alpha
            $pi + nums1.pi                         # \\mathrm{pi} + \\pi
            one.f($x) + two.f($x)                  # \\operatorname{f}\\left(x\\right) + \\operatorname{two.f}\\left(x\\right)
            $v_i + linalg1.vector_selector($i, $v) # \\mathrm{v\\_i} + v_{i}
            multiset1.size($A) + set1.size($B)     # \\operatorname{size}\\left(A\\right) + \\left|B\\right|
            $x + $x                                # x + x
            """)
    void differentThingsAreShownDifferently(String popcorn, String latex) {
        assertThat(Rendering.ofPopcorn(popcorn)).isEqualTo(latex);
    }

    @Test
    void aNameWithNoAlternativeIsNumbered() {
        Expr<?> sum = Maths.plus(Literals.integer(2), Variables.any("2"));

        assertThat(Phrasebook.standard().write(sum, Format.LATEX)).isEqualTo("2 + 2_{\\mathrm{(2)}}");
    }
}
