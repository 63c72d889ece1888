package dev.phrasebook.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresentationSanitizerTest {
    private static String sanitized(String presentation) {
        Expr<?> identifier = Phrasebook.standard().read("<ci>" + presentation + "</ci>");
        return Boxes.written(sink -> PresentationSanitizer.write(
                PresentationSanitizer.findIn(identifier),
                new XmlOut(sink, /* pretty= */ false, Limits.STANDARD),
                Limits.STANDARD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <mi mathvariant="normal">d</mi>                | <mi mathvariant="normal">d</mi>
            <mo form="prefix" style="color:red" id="a">-</mo> | <mo form="prefix">-</mo>
            <mo xmlns:o="urn:other" o:form="prefix">-</mo> | <mo>-</mo>
            <mrow><mglyph src="a.png" alt="braid"/></mrow> | <mrow><mtext>braid</mtext></mrow>
            <mrow>a<mi>b</mi>c</mrow>                      | <mrow><mtext>a</mtext><mi>b</mi><mtext>c</mtext></mrow>
            <mrow><iframe><mi>a</mi></iframe></mrow>       | <mrow><mrow><mi>a</mi></mrow></mrow>
            <mrow><mi>a</mi><semantics/></mrow>            | <mrow><mi>a</mi><mrow/></mrow>
            <mtable><mlabeledtr><mtd><mi>a</mi></mtd></mlabeledtr></mtable> | <mtable><mtr><mtd><mi>a</mi></mtd></mtr></mtable>
            """)
    void onlyTheElementsAndLayoutOfMathmlCoreAreKept(String given, String kept) {
        assertThat(sanitized(given)).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            ~~                # (a,b,c,d)
            separators="; |"  # (a;b|c|d)
            separators=""     # (abcd)
            open="[" close="" # [a,b,c,d
            """)
    void fencesAndSeparatorsBecomeOperators(String attributes, String shown) {
        String row = shown.replaceAll("[^a-d]", "<mo>$0</mo>").replaceAll("[a-d]", "<mi>$0</mi>");

        assertThat(sanitized("<mfenced " + attributes + "><mi>a</mi><mi>b</mi><mi>c</mi><mi>d</mi></mfenced>"))
                .isEqualTo("<mrow>" + row + "</mrow>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            notation="left bottom" | border-left:0.06em solid;border-bottom:0.06em solid;padding:0.1em
            ~~                     | border-top:0.06em solid;border-left:0.06em solid;padding:0.1em
            notation="color:red"   | padding:0.1em
            """)
    void anEnclosureGetsOnlyTheStyleOfKnownNotations(String attribute, String style) {
        assertThat(sanitized("<menclose " + attribute + "><mi>a</mi></menclose>"))
                .isEqualTo("<mrow style=\"" + style + "\"><mi>a</mi></mrow>");
    }

    @Test
    void anAnnotationInAnotherEncodingIsNotPresentation() {
        Expr<?> annotated = Phrasebook.standard()
                .read("<semantics><ci>x</ci><annotation encoding='TeX'>x</annotation></semantics>");

        assertThat(PresentationSanitizer.findIn(annotated)).isNull();
    }
}
