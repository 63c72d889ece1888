package dev.phrasebook.internal.openmath.xml;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.objects.Sharing;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenMathWriterTest {
    private static String write(Expr<?> expr) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(bytes);
        XmlOut out = new XmlOut(sink, false, Limits.STANDARD);
        new OpenMathWriter(out, new Sharing(expr, new DocumentIds()), TermIds.NONE, false).write(expr);
        sink.flush();
        return bytes.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0f7FF8000000000000 | <OMF dec="NaN"/>
            0f7FF8000000000001 | <OMF hex="7FF8000000000001"/>
            <urn:x>'a b'.c     | <OMS cdbase="urn:x" cd="a_x0020_b" name="c"/>
            $f()($f())         | <OMA><OMA id="t1"><OMV name="f"/></OMA><OMR href="#t1"/></OMA>
            """)
    void writesWhatThePlainestMarkupWouldLose(String formula, String xml) {
        assertThat(write(popcorn(formula))).isEqualTo(xml);
    }

    @Test
    void aBaseThatWouldReadBackTrimmedIsRefused() {
        assertThat(faultOf(() -> write(Exprs.symbol("urn:x ", "a", "b"))))
                .isEqualTo(
                        "in: a reader of XML would trim the white space in the base 'urn:x '; use binary, json or popcorn");
    }
}
