package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.model.Exprs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A document comes out with only its formulas changed. */
class EmbedTest {
    private static final String MATHML = "xmlns=\"http://www.w3.org/1998/Math/MathML\"";

    private final List<String> warnings = new ArrayList<>();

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

    private String embedWithWarnings(String document, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Phrasebook.builder()
                .onWarning(warning -> warnings.add(warning.toString()))
                .build()
                .embed(new ByteArrayInputStream(document.getBytes(UTF_8)), "page", format, out);
        return out.toString(UTF_8);
    }

    @Test
    void anOmobjKeepsTheIdAndTheForeignAttributesOfItsMath() {
        String embedded = embedWithWarnings(
                "<d><math id='m' display='block' xml:lang='en'><ci>x</ci></math></d>", Format.OPENMATH);
        assertThat(embedded)
                .isEqualTo(
                        "<d><OMOBJ xmlns=\"http://www.openmath.org/OpenMath\" version=\"2.0\" id=\"m\" xml:lang=\"en\">"
                                + "<OMV name=\"x\"/></OMOBJ></d>");
        assertThat(warnings)
                .containsExactly(
                        "page:1:4: <OMOBJ> has no place for the attribute display of <math>, so it is left out");
    }

    @Test
    void contentInsidePresentationStaysWithAWarning() {
        String document = "<d><math><mrow><mi>a</mi><ci>x</ci></mrow></math></d>";
        assertThat(embedWithWarnings(document, Format.PRESENTATION)).isEqualTo(document);
        assertThat(warnings)
                .containsExactly("page:1:26: <ci> stands inside presentation markup, so it is left as it is");
    }

    @Test
    void aWarningNamesAtMostFiveLostIds() {
        String sums = IntStream.rangeClosed(1, 7)
                .mapToObj(i -> "<apply><plus id='p" + i + "'/><ci>a</ci><ci>b</ci></apply>")
                .collect(joining());
        embedWithWarnings("<math><apply><times/>" + sums + "</apply></math>", Format.PRESENTATION);
        assertThat(warnings)
                .containsExactly("page:1:29: no element of the new formula stands for what had the id"
                        + " 'p1', 'p2', 'p3', 'p4', 'p5' and 2 more, so a reference to it will lead nowhere");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <m:ci>x</m:ci>               | <mrow NS><mi>x</mi></mrow>
            <m:ci>x</m:ci><m:mo>.</m:mo> | <mrow NS><mi>x</mi></mrow><mo NS>.</mo>
            <m:ci>x</m:ci><m:ci>y</m:ci> | <mtable NS><mtr><mtd><mi>x</mi></mtd></mtr><mtr><mtd><mi>y</mi></mtd></mtr></mtable>
            """)
    void newMarkupInAPrefixedMathDeclaresItsNamespace(String before, String after) {
        String document = "<d xmlns='urn:d' xmlns:m='http://www.w3.org/1998/Math/MathML'><m:math>%s</m:math></d>";
        assertThat(embed(document.formatted(before), Format.PRESENTATION))
                .isEqualTo(document.formatted(after.replace("NS", MATHML)));
    }

    @Test
    void aBareExpressionGetsAMath() {
        assertThat(embed("<d><ci " + MATHML + ">x</ci></d>", Format.PRESENTATION))
                .isEqualTo("<d><math " + MATHML + "><mi>x</mi></math></d>");
    }

    @Test
    void everyKindOfMarkupInAnEntityIsWrittenOut() {
        String markup = "<p:a xmlns:p=\"urn:p\" p:b=\"1\"><![CDATA[<]]><?pi data?><!--c--><e xmlns=\"urn:e\"/></p:a>";
        String doctype = "<!DOCTYPE d [<!ATTLIST e implied CDATA 'x'><!ENTITY f '" + markup + "'>]>";
        assertThat(embed(doctype + "<d>&f;</d>", Format.MATHML)).isEqualTo(doctype + "<d>" + markup + "</d>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <html><head/><p/></html> | <html><meta charset="utf-8"/><head/><p/></html>
            <d><meta xmlns='http://www.w3.org/1999/xhtml' charset='latin1'/></d> | <d><meta xmlns='http://www.w3.org/1999/xhtml' charset='utf-8'/></d>
            <?xml version='1.0' encoding='latin1'?><html><br></html> | <?xml version='1.0' encoding='UTF-8'?><html><br></html>
            """)
    void aDocumentWithNoFormulaStillDeclaresUtf8(String before, String after) {
        assertThat(embed(before, Format.MATHML)).isEqualTo(after);
    }

    @Test
    void aScriptOfMathJaxHoldsAFormula() {
        String page = "<html><meta charset='utf-8'/><script type='math/mml'><math>%s</math></script></html>";
        assertThat(embed(page.formatted("<ci>x</ci>"), Format.PRESENTATION)).isEqualTo(page.formatted("<mi>x</mi>"));
    }

    @Test
    void textThatIsNoMarkupIsRefused() {
        assertThatThrownBy(() -> embed("\n\nx + 1", Format.MATHML))
                .hasMessage("page:3:1: only an XML or HTML document can have its formulas replaced in place");
    }

    @Test
    void anArchiveIsRefused() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("a.xml"));
            zip.write("<math><pi/></math>".getBytes(UTF_8));
        }
        InputStream input = new ByteArrayInputStream(archive.toByteArray());
        assertThatThrownBy(
                        () -> Phrasebook.standard().embed(input, "a.zip", Format.MATHML, new ByteArrayOutputStream()))
                .hasMessage(
                        "a.zip: an archive cannot have its formulas replaced in place; unpack it, and name its documents");
    }
}
