package dev.phrasebook.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifierPresentationTest {
    private static String identifier(String presentation) {
        return "<ci>" + presentation + "</ci>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <msup><mi>x</mi><mo>*</mo></msup>               | x^{\\ast}
            <msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup> | x_{1}^{2}
            <munder><mi>x</mi><mn>1</mn></munder>           | \\underset{1}{x}
            <mover><mi>x</mi><mo>˙</mo></mover>             | \\dot{x}
            <munderover><mi>x</mi><mn>1</mn><mn>2</mn></munderover> | \\underset{1}{\\overset{2}{x}}
            <mfrac><mi>a</mi><mi>b</mi></mfrac>             | \\frac{a}{b}
            <mfrac linethickness='0.0pt'><mi>a</mi><mi>b</mi></mfrac> | \\begin{matrix} a \\\\ b \\end{matrix}
            <mfrac linethickness='0.5pt'><mi>a</mi><mi>b</mi></mfrac> | \\frac{a}{b}
            <msqrt><mi>a</mi><mi>b</mi></msqrt>             | \\sqrt{a b}
            <mroot><mi>a</mi><mn>3</mn></mroot>             | \\sqrt[3]{a}
            <menclose notation='top'><mi>a</mi></menclose>  | \\overline{a}
            <menclose notation='circle'><mi>a</mi></menclose> | a
            <mfenced><mi>a</mi><mi>b</mi></mfenced>         | \\left(a, b\\right)
            <mfenced open='[' close=''><mi>a</mi></mfenced> | \\left[a\\right.
            <mrow><mi>a</mi><mspace/><mi mathvariant='normal'>b</mi></mrow> | a \\, \\mathrm{b}
            <mrow><ms>a</ms>b<mglyph alt='c'/></mrow>       | \\text{a} \\text{b} \\text{c}
            <msub><mi>a</mi><mphantom><mi>b</mi></mphantom></msub> | a_{}
            <msub><mi>a</mi></msub>                         | a_{}
            <mtable><mtr><mtd><mi>a</mi></mtd><mtd><mi>b</mi></mtd></mtr></mtable> | \\begin{matrix} a & b \\end{matrix}
            """)
    void eachElementKeepsItsLayout(String presentation, String latex) {
        assertThat(Rendering.ofMathml(identifier(presentation))).isEqualTo(latex);
    }

    @Test
    void prescriptsGoBeforeTheBaseInTheirOrder() {
        String tensor = """
                <mmultiscripts><mi>R</mi><mi>i</mi><none/><none/><mi>j</mi>
                <mprescripts/><mn>1</mn><mn>2</mn><mn>3</mn><mn>4</mn></mmultiscripts>""";

        assertThat(Rendering.ofMathml(identifier(tensor))).isEqualTo("{}_{1}^{2} {}_{3}^{4} R {}_{i}^{} {}_{}^{j}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow> | \\left(a + b\\right)^{2}
            <msup><mi>a</mi><mi>b</mi></msup>           | \\left(a^{b}\\right)^{2}
            <mfrac><mi>a</mi><mi>b</mi></mfrac>         | \\left(\\frac{a}{b}\\right)^{2}
            <msub><mi>a</mi><mi>b</mi></msub>           | a_{b}^{2}
            <mover><mi>a</mi><mo>^</mo></mover>         | {\\hat{a}}^{2}
            <munder><mi>a</mi><mi>b</mi></munder>       | {\\underset{b}{a}}^{2}
            <mrow><mo>[</mo><mi>A</mi><mo>]</mo></mrow> | {\\lbrack A \\rbrack}^{2}
            """)
    void asTheBaseOfAPowerItGetsBracketsOnlyIfItCouldBeMisread(String presentation, String latex) {
        assertThat(Rendering.ofMathml("<apply><power/>" + identifier(presentation) + "<cn>2</cn></apply>"))
                .isEqualTo(latex);
    }

    @Test
    void markupThatIsTooDeepIsShownByItsName() {
        assertThat(Rendering.ofMathml(nestedRoots(20))).isEqualTo("\\sqrt{".repeat(20) + "x" + "}".repeat(20));
        assertThat(Rendering.ofMathml(nestedRoots(40))).isEqualTo("x");
    }

    private static String nestedRoots(int depth) {
        return identifier("<msqrt>".repeat(depth) + "<mi>x</mi>" + "</msqrt>".repeat(depth));
    }
}
