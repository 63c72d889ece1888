package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LaTeX and HTML output: names, strings and given markup are shown, and never run as commands or scripts. */
class DisplayTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();

    /** Returns a formula with the text as a symbol, a variable, a subscript, a string and a reference. */
    private static Expr<?> everywhere(String text) {
        return Exprs.apply(
                Exprs.symbol("cd", text),
                Variables.any(text),
                Variables.any("a_" + text),
                Literals.string(text),
                Exprs.reference(text));
    }

    @Test
    void latexCommandsStayText() {
        String latex = STANDARD.write(everywhere("\\input{x}%&$}#^~\n"), Format.LATEX);
        assertThat(latex.replaceAll("\\\\[%&$#{}]", "")).doesNotContain("\\input", "%", "&", "$", "#", "^", "~", "\n");
        assertThat(latex).contains("\\textbackslash{}input\\{x\\}\\%\\&\\$\\}");
    }

    @Test
    void markupStaysText() {
        assertThat(STANDARD.write(everywhere("</script><img src=x>"), Format.HTML))
                .doesNotContain("</script", "<img")
                .contains("&lt;/script&gt;");
    }

    @Test
    void anIdentifiersPresentationLosesLinksStylesAndScripts() {
        Expr<?> identifier = STANDARD.read("""
                <ci><msub href='javascript:a()' onclick='a()'><mi mathvariant='bold' style='b:url(c)'>v</mi>
                <mtext><script xmlns='http://www.w3.org/1999/xhtml'>1</script></mtext></msub></ci>""");
        assertThat(Terms.inside(STANDARD, identifier, Format.PRESENTATION))
                .isEqualTo("<msub><mi>𝐯</mi><mtext>1</mtext></msub>");
        assertThat(STANDARD.write(identifier, Format.LATEX)).isEqualTo("\\mathbf{v}_{\\text{1}}");
    }

    @Test
    void thePageGroupsFormulasByFile() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (FormulaWriter page = STANDARD.writer(out, Format.HTML)) {
            for (Position position : List.of(
                    new Position("a<.xml", 3, 4, -1),
                    new Position("a<.xml", 9, 1, -1),
                    new Position("b.xml", 1, 1, -1))) {
                page.write(new Formula(Literals.integer(1), position));
            }
        }
        assertThat(out.toString(UTF_8))
                .containsSubsequence("<h2>a&lt;.xml", ">3:4<", ">9:1<", "<h2>b.xml", "</html>")
                .containsOnlyOnce("<h2>a")
                .doesNotContain("<script", "src=", "href=");
    }

    @Test
    void aPageShowsPresentationAsItStandsAndRunsNoneOfIt() {
        Phrasebook keeping = Phrasebook.builder().keepPresentation(true).build();
        Expr<?> look = keeping.read(
                Terms.math(
                        "<mi href='javascript:x' mathvariant='bold'>a</mi><mo stretchy='false' onclick='x'>+</mo>"
                                + "<semantics><mfenced separators=';'><mn>1</mn><mtext><script>2</script></mtext></mfenced><annotation>TeX</annotation></semantics>"));
        assertThat(keeping.write(look, Format.HTML))
                .contains(
                        "<mi>𝐚</mi><mo stretchy=\"false\">+</mo><mrow><mo>(</mo><mn>1</mn><mo>;</mo><mtext>2</mtext><mo>)</mo></mrow></math>");
        assertThatThrownBy(() -> keeping.read(Terms.math("<mrow><mo>-</mo><pi/></mrow>")))
                .hasMessageContaining("presentation");
        String deep = "<msqrt>".repeat(5_000) + "<mi>x</mi>" + "</msqrt>".repeat(5_000);
        assertThat(keeping.write(keeping.read(Terms.math(deep)), Format.HTML)).contains(deep);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <menclose notation='radical'><mi>z</mi></menclose>                | <msqrt><mi>z</mi></msqrt>
        <menclose notation='box updiagonalstrike'><mi>z</mi></menclose>   | solid;background:linear-gradient(to bottom right
        <mstyle mathvariant='bold'><mrow><mi>v</mi></mrow></mstyle>       | <mi>𝐯</mi>
        <maction selection='2'><mi>a</mi><mi>b</mi></maction>             | <mrow><mi>b</mi></mrow>
        <mstack><mn>12</mn><mn>34</mn></mstack>                           | <mn>12</mn></mtd></mtr><mtr><mtd><mn>34</mn>
        """)
    void elementsThatBrowsersLackAreRewritten(String given, String shown) {
        Phrasebook keeping = Phrasebook.builder().keepPresentation(true).build();

        assertThat(keeping.write(keeping.read(Terms.math(given)), Format.HTML)).contains(shown);
    }
}
