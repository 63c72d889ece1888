package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An id stays on the element that stands for the same term, or is named in a warning. */
class EmbeddedIdsTest {
    private final List<String> warnings = new ArrayList<>();

    private String embed(Phrasebook.Builder builder, String document, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        builder.onWarning(warning -> warnings.add(warning.toString()))
                .build()
                .embed(new ByteArrayInputStream(document.getBytes(UTF_8)), "d", format, out);
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<apply id='a'><plus id='b'/><pi/><pi id='c'/><ci>x</ci><ci id='d'>x</ci><cn id='e'>1</cn><cn>1</cn></apply>",
                "<apply id='a'><sum id='b'/><bvar><ci id='c'>k</ci></bvar><lowlimit><cn id='d'>1</cn></lowlimit><uplimit><ci>n</ci></uplimit><ci id='e'>k</ci></apply>",
                "<piecewise id='a'><piece id='b'><ci type='real' id='c'>x</ci><true id='d'/></piece><otherwise id='e'><set id='f'/></otherwise></piecewise>",
                "<apply id='a'><minus id='b'/><apply id='c'><lt id='d'/><cn>1</cn><cn id='e'>2</cn><cn>3</cn></apply></apply>",
            })
    void idiomaticMarkupKeepsEachInItsPlace(String formula) {
        String document = Terms.math(formula.replace('\'', '"'));
        assertThat(embed(Phrasebook.builder(), document, Format.MATHML)).isEqualTo(document);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MATHML_STRICT   | <apply id="a"><csymbol cd="transc1">sin</csymbol><cn type="integer" id="b">
            MATHML2_CARRIER | sin</csymbol><cn type="integer" id="b">
            PRESENTATION    | <mrow id="a"><mi>sin</mi>
            OPENMATH        | <OMA id="a"><OMS cd="transc1" name="sin"/><OMI id="b">
            """)
    void theyFollowTheirTermsWhenAnnotationsAreStripped(Format format, String expected) {
        assertThat(embed(
                        Phrasebook.builder().stripAnnotations(true),
                        "<math><apply id='a'><sin/><cn class='c' id='b'>1</cn></apply></math>",
                        format))
                .contains(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void thoseOfOpenMathAreKeptThroughReferences() {
        assertThat(embed(
                        Phrasebook.builder(),
                        "<d><OMOBJ id='o'><OMA id='a'><OMV name='f'/><OMI id='b'>1</OMI><OMR href='#b'/></OMA></OMOBJ></d>",
                        Format.MATHML))
                .contains("id=\"o\"><apply id=\"a\"><ci>f</ci><cn id=\"b\">1</cn><cn>1</cn></apply>");
        assertThat(warnings).isEmpty();
    }

    @Test
    void oneWithNoPlaceIsNamed() {
        embed(Phrasebook.builder(), "<math><apply><minus id='gone'/><cn>1</cn></apply></math>", Format.OPENMATH);
        assertThat(warnings).singleElement().asString().startsWith("d:1:14: ").contains("'gone'");
    }

    @Test
    void noIdIsGivenTwice() {
        String document =
                "<d id='t1'><math><list><set id='t2'/><set/><list/><list/></list><share href='#t2'/></math><e id='t3'/></d>";
        assertThat(embed(Phrasebook.builder().share(true), document, Format.MATHML))
                .contains(
                        "<list><set id=\"t2\"/><share src=\"#t2\"/><list id=\"t3\"/><share src=\"#t3\"/></list><set/>");
        assertThat(warnings).singleElement().asString().contains("'t3' was also given");
    }

    @Test
    void whatIsShownKeepsThemToo() {
        String shown = embed(
                Phrasebook.builder(),
                "<math><apply id='a'><plus id='b'/><pi/><pi id='c'/><ci>x</ci><ci id='d' class='c'>x</ci></apply></math>",
                Format.PRESENTATION);
        assertThat(shown)
                .isEqualTo(
                        "<math><mrow id=\"a\"><mi>π</mi><mo>+</mo><mi id=\"c\">π</mi><mo>+</mo><mi>x</mi><mo>+</mo><mi id=\"d\">x</mi></mrow></math>");
        assertThat(warnings).singleElement().asString().contains("'b'");
    }
}
