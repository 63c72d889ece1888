package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 300_000})
    void shortAndLongTextCanBeReadTwice(int repeats) throws IOException {
        String text = "é😀\n".repeat(repeats);

        try (Spool spool = new Spool(DecodedText.of(text))) {
            for (int i = 0; i < 2; i++) {
                StringWriter copy = new StringWriter();
                spool.open().transferTo(copy);
                assertThat(copy.toString()).isEqualTo(text);
            }
        }
    }

    @Test
    void aBadByteIsReportedWhereItStands() throws IOException {
        DecodedText text =
                DecodedText.of(PeekedBytes.of(new ByteArrayInputStream("\n<a>\nxé </a>".getBytes(ISO_8859_1))));

        assertThat(faultOf(() -> new Spool(text).close()))
                .isEqualTo("in:3:2: wrong encoding: the byte 0xE9 is not UTF-8; save the file as UTF-8,"
                        + " or declare its encoding in <?xml ...?> or <meta charset>");
    }
}
