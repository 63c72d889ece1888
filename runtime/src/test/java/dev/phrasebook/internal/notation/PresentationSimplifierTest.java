package dev.phrasebook.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresentationSimplifierTest {
    private static String latex(String presentation) {
        return Rendering.ofMathml("<ci>" + presentation + "</ci>");
    }

    @Test
    void aLetterStyleIsInheritedUnlessATokenHasItsOwn() {
        assertThat(latex("<mstyle mathvariant='bold'><mrow><mi>a</mi><mi mathvariant='fraktur'>b</mi></mrow></mstyle>"))
                .isEqualTo("\\mathbf{a} \\mathfrak{b}");
    }

    @ParameterizedTest
    @CsvSource({"1, a", "2, b", "3, a", "0, a", "-1, a", "99999999999, a", "'', a"})
    void anActionIsItsSelectedChildOrElseItsFirst(String selection, String shown) {
        assertThat(latex("<maction selection='" + selection + "'><mi>a</mi><mi>b</mi></maction>"))
                .isEqualTo(shown);
    }

    @Test
    void anEmptyActionShowsNothing() {
        assertThat(latex("<msub><mi>a</mi><maction/></msub>")).isEqualTo("a_{}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mstack", "mlongdiv", "msgroup"})
    void aStackIsATableWithARowForEachLine(String stack) {
        assertThat(latex("<" + stack + "><mn>12</mn><msline/><mn>34</mn></" + stack + ">"))
                .isEqualTo("\\begin{matrix} 12 \\\\ \\text{---------} \\\\ 34 \\end{matrix}");
    }
}
