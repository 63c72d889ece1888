package dev.phrasebook.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class SplicedCopyTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private SplicedCopy afterReading(byte[] bytes) throws IOException {
        SplicedCopy copy = new SplicedCopy(new ByteArrayInputStream(bytes), out);
        copy.input().stream().transferTo(OutputStream.nullOutputStream());
        return copy;
    }

    @Test
    void offsetsCountCharactersAndALookMayStartWithinAPair() throws IOException {
        String filler = "é😀".repeat(300_000);
        try (SplicedCopy copy = afterReading((filler + "<a/>" + filler).getBytes(UTF_8))) {
            int start = filler.length();

            copy.copyTo(start - 1);
            assertThat(copy.peek(start + 4)).isEqualTo(new SplicedCopy.Excerpt("😀<a/>", start - 2));
            copy.replace(start, start + 4, "<β/>");
            copy.finish();
        }

        assertThat(out.toByteArray()).isEqualTo((filler + "<β/>" + filler).getBytes(UTF_8));
    }

    @Test
    void aCompressedFileIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write("<math/>".getBytes(UTF_8));
        }

        assertThatThrownBy(() -> afterReading(packed.toByteArray())).hasMessageContaining("cannot be edited");
    }
}
