package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.trickling;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Also tests the classes behind {@link DecodedText}, which detect the encoding and decode it. */
class DecodedTextTest {
    private static DecodedText decode(byte[] bytes) throws IOException {
        return DecodedText.of(PeekedBytes.of(new ByteArrayInputStream(bytes)));
    }

    private static String all(Reader text) throws IOException {
        StringWriter out = new StringWriter();
        text.transferTo(out);
        return out.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsDetectedWithOrWithoutAByteOrderMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(all(decode((mark + "<a>é😀</a>").getBytes(encoding)))).isEqualTo("<a>é😀</a>");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <?xml version='1.0' encoding='ISO-8859-7'?><a>                          | E1     | α
            <?xml version='1.0' encoding='UTF-16'?><a>                              | CEB1   | α
            <html><meta charset=latin1>                                             | 80     | €
            <html><meta charset=nonsense><meta charset=greek>                       | E1     | α
            <html><!-- <meta charset=greek> --><meta charset=koi8-r>                | C1     | а
            <html><meta http-equiv=Content-Type content='text/html; charset=greek'> | E1     | α
            <html><meta http-equiv=Content-Type content='text/html'>                | CEB1   | α
            <html><meta name=note content='charset=greek'>                          | CEB1   | α
            <html><meta charset=gb2312>                                             | 80D6D0 | €中
            """)
    void theDeclaredEncodingIsUsed(String start, String hex, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(start.getBytes(UTF_8));
        bytes.write(HexFormat.of().parseHex(hex));

        assertThat(all(decode(bytes.toByteArray()))).isEqualTo(start + text);
    }

    @Test
    void aPageMayHaveTheControlCharactersThatWindowsLeavesUnassigned() throws IOException {
        String page = "<html><meta charset=windows-1252>" + "\u0081".repeat(5_000);

        assertThat(all(decode(page.getBytes(ISO_8859_1)))).isEqualTo(page);
    }

    @Test
    void anyOtherUnassignedByteIsRefused() {
        byte[] page = "<html><meta charset=windows-1253>\u00D2".getBytes(ISO_8859_1);

        assertThat(faultOf(() -> all(decode(page))))
                .isEqualTo(
                        "in: wrong encoding: the byte 0xD2 is not windows-1253; save the file in the encoding that it declares");
    }

    @Test
    void anUnknownEncodingIsRefused() {
        assertThat(faultOf(() -> decode("<?xml version='1.0' encoding='klingon'?><a/>".getBytes(UTF_8))))
                .isEqualTo(
                        "in:1:1: the declared encoding 'klingon' is unknown; save the file as UTF-8 and declare that");
    }

    @Test
    void aSurrogatePairCanBeReadOneHalfAtATime() throws IOException {
        Reader text = new DecodingReader(trickling("😀a".getBytes(UTF_8)), null, 16);

        assertThat(text.read(new char[0])).isZero();
        assertThat(List.of(text.read(), text.read(), text.read(), text.read()))
                .containsExactly(0xD83D, 0xDE00, (int) 'a', -1);
    }

    @Test
    void countsAllBlankLinesButKeepsOnlyTheFirstThousands() throws IOException {
        DecodedText text = decode(("\n".repeat(5_000) + "  x").getBytes(UTF_8));

        assertThat(text.linesBefore()).isEqualTo(5_000);
        assertThat(text.offset()).isEqualTo(5_002);
        assertThat(text.blankLines()).isEqualTo("\n".repeat(4_096));
        assertThat(all(text.restoreIndentation())).isEqualTo("  x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE html><p>                                   | true
            <?xml version='1.0'?><!-- <math> --><HTML lang='en'> | true
            <html                                                | true
            <htmlx>                                              | false
            <!-- <html> --><math/>                               | false
            <!-- <html>                                          | false
            """)
    void htmlIsKnownByItsDoctypeOrRootAndNothingIsConsumed(String start, boolean isHtml) throws IOException {
        DecodedText text = DecodedText.of(PeekedBytes.of(trickling(start.getBytes(UTF_8))));

        assertThat(text.isHtml()).isEqualTo(isHtml);
        assertThat(all(text)).isEqualTo(start);
    }
}
