package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.model.Exprs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        String page =
                "\n<!doctype html><META Charset='%s'><style>p > b {}</style><p class=a>x &amp y<br><math display=block>%s</math><!-- c --><math><MI>y</MI></math>";
        assertThat(embed(page.formatted("latin1", "<apply><plus/><ci>x</ci></apply>"), Format.PRESENTATION))
                .isEqualTo(page.formatted("utf-8", "<mi>x</mi>"));
    }

    @Test
    void punctuationStaysBesideItsFormula() {
        String document = "<d><math " + MATHML + "><cn>1</cn><ci>x</ci><mo>.</mo></math></d>";
        assertThat(embed(document, Format.MATHML)).isEqualTo(document);
        assertThat(embed(document, Format.PRESENTATION))
                .contains("<mtr><mtd><mi>x</mi><mo>.</mo></mtd></mtr></mtable>");
        assertThat(embed(document, Format.OPENMATH)).endsWith("</OMOBJ>.</d>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<?xml version='1.1'?><d a='&#1;'>&#1;&#x85;FORMULA</d>",
                "<!DOCTYPE d [<!ENTITY e 'v'>]><d  a = 'b&e;' >&e;&nbsp;&#xFDD0;e&#xFDD0; > FORMULA<e></e ></d>\n<!-- end -->\n",
                "<!DOCTYPE d><d>FORMULA</d>\r\n\r\n<?xml version='1.0'?>\r\n<!DOCTYPE d><d>FORMULA</d><d>FORMULA</d>\n",
                "\n\n  <d><meta charset='latin1'/>FORMULA<math/><math> </math></d>",
                "<html><head><meta charset='UTF-8'/><script>n => n &amp;&amp; 1</script></head>FORMULA<math><mtext><em></em>></mtext></math></html>",
            })
    void theHostIsCopiedAsItWasTyped(String host) {
        for (String padding : List.of("", "x > y\r\n".repeat(5_000))) {
            assertThat(embed(
                            host.replace("FORMULA", padding + "<math><ci>x</ci></math>" + padding),
                            Format.PRESENTATION))
                    .isEqualTo(host.replace("FORMULA", padding + "<math><mi>x</mi></math>" + padding));
        }
    }

    @Test
    void aFormulaInAnEntityIsReplacedToo() {
        String doctype = "<!DOCTYPE d [<!ENTITY f 'a<b c=\"1\"/><math><ci>x</ci></math>'>]>";
        assertThat(embed(doctype + "<d>&lt;&f;<e/>&f;z</d>", Format.PRESENTATION))
                .isEqualTo(doctype
                        + "<d>&#60;a<b c=\"1\"/><math><mi>x</mi></math><e/>a<b c=\"1\"/><math><mi>x</mi></math>z</d>");
        assertThatThrownBy(() -> embed(doctype + "<d>&own;&f;</d>", Format.PRESENTATION))
                .hasMessageContaining("&own;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <html><head><title>t</title></head>F</html> | <html><head>M<title>t</title></head>F</html>
            <html><body>F</body></html>                 | <html>M<body>F</body></html>
            <!DOCTYPE html><html lang=en><head><br>F    | <!DOCTYPE html><html lang=en><head>M<br>F
            <!DOCTYPE html><!-- <meta charset=x> --><p>F | <!DOCTYPE html>M<!-- <meta charset=x> --><p>F
            <?xml version='1.0' encoding='latin1'?><html>F</html> | <?xml version='1.0' encoding='UTF-8'?><html>F</html>
            <html><meta content="text/html;charset = 'sjis'" http-equiv=Content-Type><meta content='charset=x'>F | <html><meta content="text/html;charset = 'utf-8'" http-equiv=Content-Type><meta content='charset=x'>F
            """)
    void aPageDeclaresTheEncodingThatItHas(String page, String expected) {
        assertThat(embed(page.replaceFirst("(?<=>)F", "<math><cn>1</cn></math>"), Format.MATHML))
                .isEqualTo(expected.replace(">M<", "><meta charset=\"utf-8\"/><")
                        .replace(">F", "><math><cn>1</cn></math>"));
    }

    @Test
    void inAPageOnlyWhatCanCloseItselfDoes() {
        String page =
                "<!DOCTYPE html><p><math><semantics><pi/><annotation-xml encoding='text/html'><em></em><br><style>a > b {}</style></annotation-xml></semantics></math>";
        assertThat(embed(page, Format.MATHML)).contains("<pi/>", "></em><br xmlns=\"\"/>", ">a > b {}</style>");
        assertThat(embed(page, Format.OPENMATH)).contains("name=\"pi\"></OMS>");
    }

    @Test
    void symbolsKeepTheirBaseInAHostThatHasOne() {
        for (String start : List.of("<d cdbase='urn:a'>", "<html><br><d cdbase='urn:a'>")) {
            String embedded =
                    embed(start + "<OMOBJ><OMS cd='c' name='s'/></OMOBJ><math><pi/></math></d>", Format.OPENMATH);
            assertThat(Terms.readAll(Phrasebook.standard(), embedded.getBytes(UTF_8)))
                    .containsExactly(Exprs.symbol("urn:a", "c", "s"), Nums1.PI);
        }
    }

    @Test
    void markupInAScriptIsTextWhetherOrNotThePageIsWellFormed() {
        for (String end : List.of("", "<br>")) {
            String page = "<html><head><meta charset='utf-8'/></head><script>s = '<math><ci>x</ci></math>'</script>"
                    + "<textarea><math><ci>y</ci></math></textarea><math>FORMULA</math>" + end + "</html>";

            assertThat(embed(page.replace("FORMULA", "<ci>z</ci>"), Format.PRESENTATION))
                    .isEqualTo(page.replace("FORMULA", "<mi>z</mi>"));
        }
    }
}
