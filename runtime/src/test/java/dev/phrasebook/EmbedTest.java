package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A document comes out with only its formulas changed. */
class EmbedTest {
    private static final String MATHML = "xmlns=\"http://www.w3.org/1998/Math/MathML\"";

    private static String embed(String document, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Phrasebook.builder()
                .share(true)
                .build()
                .embed(new ByteArrayInputStream(document.getBytes(UTF_8)), "page", format, out);
        return out.toString(UTF_8);
    }

    @Test
    void everythingElseStays() {
        String page = """
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "absent.dtd">
                <?style a?>
                <html xmlns="http://www.w3.org/1999/xhtml"><!-- note --><script></script><br/>a &lt; b &own;<![CDATA[<]]>
                <math NS display="block" id="m"><!-- inner -->FORMULA</math> <math NS><mi>y</mi></math></html>
                """.replace("NS", MATHML);
        for (String saved : List.of(page, page.replace("\n", "\r\n"))) {
            assertThat(embed(saved.replace("FORMULA", "<ci>x</ci>"), Format.PRESENTATION))
                    .isEqualTo(saved.replace("FORMULA", "<mi>x</mi>"));
        }
    }

    @Test
    void severalEquationsStayInOneElement() {
        String document = "<d><math " + MATHML + "><cn>1</cn><ci>x</ci></math></d>";
        assertThat(embed(document, Format.MATHML_STRICT)).isEqualTo(document.replace("<cn>", "<cn type=\"integer\">"));
        assertThat(embed(document, Format.PRESENTATION))
                .containsOnlyOnce("<math")
                .contains("<mtr><mtd><mn>1</mn></mtd></mtr><mtr>");
    }

    @Test
    void aFormatThatIsNotXmlIsRefused() {
        assertThat(List.of(Format.values()))
                .filteredOn(format -> !format.isXml())
                .isNotEmpty()
                .allSatisfy(format -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> embed("<d/>", format))
                        .withMessage(format.label() + " is not an XML format"));
    }

    @Test
    void openMathBecomesMathml() {
        assertThat(embed("<d>a<OMOBJ id='o'><OMV name='x'/></OMOBJ>b</d>", Format.MATHML))
                .isEqualTo("<d>a<math " + MATHML + " id=\"o\"><ci>x</ci></math>b</d>");
    }

    @Test
    void idsDifferAcrossFormulas() {
        String twice = "<math><list><list/><list/></list></math>";
        assertThat(embed("<d>" + twice + twice + "</d>", Format.MATHML))
                .containsOnlyOnce("id=\"t1\"")
                .containsOnlyOnce("id=\"t2\"");
    }

    @Test
    void aPageThatIsNotXml() {
        assertThat(embed(
                        "<!doctype html><p class=a>x<br><math display=block><apply><plus/><ci>x</ci></apply></math><!-- c -->",
                        Format.PRESENTATION))
                .contains("<p class=\"a\">x<br><math display=\"block\"><mi>x</mi></math><!-- c -->");
    }

    @Test
    void punctuationStaysBesideItsFormula() {
        String document = "<d><math " + MATHML + "><cn>1</cn><ci>x</ci><mo>.</mo></math></d>";
        assertThat(embed(document, Format.MATHML)).isEqualTo(document);
        assertThat(embed(document, Format.PRESENTATION))
                .contains("<mtr><mtd><mi>x</mi><mo>.</mo></mtd></mtr></mtable>");
        assertThat(embed(document, Format.OPENMATH)).endsWith("</OMOBJ>.</d>");
    }
}
