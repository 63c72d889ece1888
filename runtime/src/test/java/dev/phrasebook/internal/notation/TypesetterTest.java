package dev.phrasebook.internal.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            max({$a, $b})                             # \\max \\left\\{a, b\\right\\}
            max(interval1.interval_cc($a, $b))        # \\max\\left(\\left[a, b\\right]\\right)
            fns2.apply_to_list(arith1.plus, [$a, $b]) # a + b
            fns2.apply_to_list(arith1.plus, [$a])     # \\operatorname{apply\\_to\\_list}\\left(\\left(+\\right), \\left(a\\right)\\right)
            fns2.apply_to_list($g, list1.map(lambda[$x -> $x], $S)) # g_{x \\in S} x
            linalg3.matrix(linalg3.matrixcolumn(1, 2), linalg3.matrixcolumn(3)) # \\begin{pmatrix} 1 & 3 \\\\ 2 &  \\end{pmatrix}
            """)
    void anUnusualOperandIsShownWithoutLoss(String popcorn, String latex) {
        assertThat(Rendering.ofPopcorn(popcorn)).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource({"beta_0, \\beta_{0}", "'', x"})
    void aLabelIsShownInPlaceOfTheNameUnlessItIsEmpty(String label, String latex) {
        Expr<?> labelled = Variables.any("x").with(Mathmlextra.LABEL, Literals.string(label));

        assertThat(Phrasebook.standard().write(labelled, Format.LATEX)).isEqualTo(latex);
    }

    @Test
    void eachOccurrenceOfASubscriptedNameKeepsItsOwnId() {
        String host =
                "<p><math xmlns='http://www.w3.org/1998/Math/MathML'><apply><plus/><ci id='a'>x_1</ci><ci id='b'>x_1</ci></apply></math></p>";
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        Phrasebook.standard().embed(new ByteArrayInputStream(host.getBytes(UTF_8)), "host", Format.PRESENTATION, out);

        assertThat(out.toString(UTF_8))
                .contains(
                        "<msub id=\"a\"><mi>x</mi><mn>1</mn></msub><mo>+</mo><msub id=\"b\"><mi>x</mi><mn>1</mn></msub>");
    }
}
