package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.trickling;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
    private static byte[] compressed(String format, String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream out =
                    format.equals("gzip") ? new GZIPOutputStream(bytes) : new BZip2CompressorOutputStream(bytes, 1)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String unpacked(byte[] bytes) throws IOException {
        return new String(PeekedBytes.of(trickling(bytes)).stream().readAllBytes(), UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2"})
    void everyMemberIsUnpackedAndPaddingIsSkipped(String format) throws IOException {
        byte[] members = compressed(format, "", "one ", "", "two");

        assertThat(unpacked(Arrays.copyOf(members, members.length + 100))).isEqualTo("one two");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2"})
    void theContentCanBeReadByteByByte(String format) throws IOException {
        InputStream content = PeekedBytes.of(new ByteArrayInputStream(compressed(format, "a", "é"))).stream();

        assertThat(List.of(content.read(), content.read(), content.read(), content.read()))
                .containsExactly(0x61, 0xC3, 0xA9, -1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2"})
    void aTruncatedLastMemberIsAnError(String format) throws IOException {
        byte[] members = compressed(format, "one", "two");

        assertThatThrownBy(() -> unpacked(Arrays.copyOf(members, members.length - 3)))
                .isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "BZh9 + 1", "BZh91AY", "]", "Rar!", "LZIP + 1", "7z"})
    void textThatOnlyStartsLikeAMagicNumberIsLeftAlone(String text) throws IOException {
        PeekedBytes bytes = PeekedBytes.of(trickling(text.getBytes(UTF_8)));
        Compression.refuseUnsupported(bytes);

        assertThat(bytes.wasCompressed()).isFalse();
        assertThat(bytes.stream()).hasBinaryContent(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "FD377A585A00, xz",
        "28B52FFD, zstd",
        "04224D18, lz4",
        "377ABCAF271C, 7z",
        "526172211A0700, rar",
        "4C5A495001, lzip",
        "894C5A4F000D0A1A0A, lzop",
        "5D00008000, lzma",
        "1F9D90, Unix compress",
        "FF060000734E61507059, snappy"
    })
    void anotherFormatIsRefusedByName(String magic, String name) throws IOException {
        PeekedBytes bytes = PeekedBytes.of(trickling(HexFormat.of().parseHex(magic)));

        assertThat(faultOf(() -> Compression.refuseUnsupported(bytes)))
                .isEqualTo("in: this is compressed with " + name
                        + ", which is not read; unpack it first, or use gzip, bzip2 or zip");
    }
}
