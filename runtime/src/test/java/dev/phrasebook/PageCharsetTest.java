package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The encoding of a page is found as browsers find it. The expected characters are those that Chromium decodes. */
class PageCharsetTest {
    private static final String LONG_COMMENT = "<!--" + "licence ".repeat(10_000) + "-->\n";

    /** Reads a page that is ASCII except for one variable's name, given as bytes in hex. Returns the decoded name. */
    private static String nameIn(String start, String hex) {
        String name = new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
        byte[] page = (start + "<p><br><math><ci>" + name + "</ci></math>").getBytes(StandardCharsets.ISO_8859_1);
        return ((Variable<?>) Phrasebook.standard().read(page)).name();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            us-ascii,    80,     €
            ' Latin1 ',  78819c, x\u0081œ
            iso-8859-9,  80f0,   €ğ
            tis-620,     80a1,   €ก
            gb2312,      e946,   镕
            gb2312,      80e946, €镕
            gbk,         95328236, 𠀀
            shift_jis,   8740,   ①
            x-sjis,      8740,   ①
            euc-jp,      ada1,   ①
            euc-kr,      8c63,   똠
            big5,        a3e1,   €
            logical,     e0,     א
            utf-16,      ceb2,   β
            no-such,     ceb2,   β
            """)
    void aLabelMeansWhatItDoesToBrowsers(String label, String hex, String name) {
        assertThat(nameIn("<!DOCTYPE html><meta charset='" + label + "'>", hex)).isEqualTo(name);
    }

    static Stream<String> declarationsOfKoi8() {
        String real = "<meta charset=koi8-r>";
        return Stream.of(
                "<!DOCTYPE html><META content='text/html; Charset = \"koi8-r\"' HTTP-EQUIV=Content-Type>",
                "<!DOCTYPE html><meta name=description content='about charset=utf-8'>" + real,
                "<!DOCTYPE html><script>'<meta charset=utf-8>'</script><title><meta charset=utf-8></title>" + real,
                "<!DOCTYPE html><meta charset=no-such>" + real + "<meta charset=utf-8>",
                "<!DOCTYPE html><style>" + "p {} ".repeat(10_000) + "</style>" + real,
                LONG_COMMENT + "<!DOCTYPE html>" + real);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("declarationsOfKoi8")
    void onlyARealDeclarationCounts(String start) {
        assertThat(nameIn(start, "d6")).isEqualTo("ж");
    }

    @Test
    void aLongCommentHidesNoDoctypeInText() {
        assertThat(Phrasebook.standard().read(LONG_COMMENT + "<!doctype html><br><math><ci>t</ci></math>"))
                .isEqualTo(Variables.any("t"));
    }

    @Test
    void otherXmlMeansWhatItsLabelSays() {
        byte[] xml = "<?xml version='1.0' encoding='us-ascii'?><ci>é</ci>".getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Phrasebook.standard().read(xml)).hasMessageContaining("0xE9 is not US-ASCII");
    }
}
