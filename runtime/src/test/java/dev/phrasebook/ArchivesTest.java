package dev.phrasebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests zip archives that can be read only through their central directory, tar, and other compressions. */
class ArchivesTest {
    private static final int ENCRYPTED = 1;
    private static final int SIZES_FOLLOW = 8;

    @TempDir
    Path folder;

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(String nameInLatin1, int flags, int method, byte[] content) {
        Entry(String name, int flags, String content) {
            this(name, flags, ZipEntry.STORED, content.getBytes(UTF_8));
        }
    }

    /** Builds a zip archive byte by byte from PKWARE's specification, since the JDK cannot write these cases. */
    private static byte[] zip(Entry... entries) {
        ByteBuffer files = ByteBuffer.allocate(1 << 21).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer directory = ByteBuffer.allocate(1 << 10).order(ByteOrder.LITTLE_ENDIAN);
        for (Entry entry : entries) {
            int offset = files.position();
            boolean sizesFollow = (entry.flags & SIZES_FOLLOW) != 0;
            byte[] name = entry.nameInLatin1.getBytes(ISO_8859_1);
            putSizes(putStart(files.putInt(0x04034b50), entry), sizesFollow ? new byte[0] : entry.content);
            files.putInt(name.length).put(name).put(entry.content);
            if (sizesFollow) {
                putSizes(files.putInt(0x08074b50), entry.content);
            }
            putSizes(putStart(directory.putInt(0x02014b50).putShort((short) 20), entry), entry.content);
            directory.putInt(name.length).put(new byte[10]).putInt(offset).put(name);
        }
        int start = files.position();
        files.put(directory.flip())
                .putInt(0x06054b50)
                .putInt(0)
                .putShort((short) entries.length)
                .putShort((short) entries.length);
        files.putInt(directory.limit()).putInt(start).putShort((short) 0);
        return Arrays.copyOf(files.array(), files.position());
    }

    private static ByteBuffer putStart(ByteBuffer header, Entry entry) {
        return header.putShort((short) 20)
                .putShort((short) entry.flags)
                .putShort((short) entry.method)
                .putInt(0);
    }

    private static void putSizes(ByteBuffer header, byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        header.putInt((int) checksum.getValue()).putInt(content.length).putInt(content.length);
    }

    /** Reads an archive from a file and from a stream, asserts that both give the same, and returns that. */
    private List<String> read(byte[] archive) throws IOException {
        Path file = Files.write(folder.resolve("a"), archive);
        Phrasebook phrasebook = Phrasebook.builder().onWarning(skipped -> {}).build();
        List<String> fromFile = describe(phrasebook.results(file));

        assertThat(describe(phrasebook.results(new ByteArrayInputStream(archive), file.toString())))
                .isEqualTo(fromFile);
        return fromFile;
    }

    private List<String> describe(Stream<FormulaResult> results) {
        try (results) {
            return results.map(result -> result.position()
                                    .source()
                                    .substring(folder.toString().length() + 1) + " "
                            + result.failure()
                                    .map(PhrasebookException::reason)
                                    .orElseGet(() -> result.orElseThrow().expr().toString()))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_000_000})
    void aStoredArchiveWithinOneThatWasWrittenToAPipeLosesNothing(int padding) throws IOException {
        byte[] inner = zip(new Entry("one.xml", SIZES_FOLLOW, "<cn>1</cn>"));

        assertThat(read(zip(
                        new Entry("inner.zip", SIZES_FOLLOW, ZipEntry.STORED, inner),
                        new Entry("data.bin", SIZES_FOLLOW, ZipEntry.STORED, new byte[padding]),
                        new Entry("two.xml", SIZES_FOLLOW, "<cn>2</cn>"))))
                .containsExactly("a!/inner.zip!/one.xml 1", "a!/two.xml 2");
    }

    @Test
    void aFileThatCannotBeUnpackedFailsAlone() throws IOException {
        assertThat(read(zip(
                        new Entry("secret.xml", ENCRYPTED, "twelve bytes"),
                        new Entry("new.xml", 0, 93, new byte[9]),
                        new Entry("open.xml", 0, "<cn>1</cn>"))))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("a!/secret.xml cannot be read: it is encrypted"),
                        line -> assertThat(line).startsWith("a!/new.xml cannot be read: it is compressed with zstd"),
                        line -> assertThat(line).isEqualTo("a!/open.xml 1"));
    }

    @Test
    void anUnmarkedNameIsCp437UnlessItIsValidUtf8() throws IOException {
        assertThat(read(zip(new Entry("caf\202.xml", 0, "<cn>1</cn>"), new Entry("th\303\251.xml", 0, "<cn>2</cn>"))))
                .containsExactly("a!/café.xml 1", "a!/thé.xml 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_000_000})
    void anArchiveThatIsCutShortGivesWhatItStillHas(int padding) throws IOException {
        byte[] whole = zip(
                new Entry("data.bin", 0, ZipEntry.STORED, new byte[padding]), new Entry("one.xml", 0, "<cn>1</cn>"));

        assertThat(read(Arrays.copyOf(whole, whole.length - 30)))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("a!/one.xml 1"),
                        line -> assertThat(line).startsWith("a cannot be read"));
    }

    private static byte[] tar(String... names) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
            for (String name : names) {
                byte[] content = ("<cn>" + name.length() + "</cn>").getBytes(UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry(
                        name, name.startsWith("link") ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL);
                entry.setSize(entry.isSymbolicLink() ? 0 : content.length);
                tar.putArchiveEntry(entry);
                tar.write(content, 0, (int) entry.getSize());
                tar.closeArchiveEntry();
            }
        }
        return packed.toByteArray();
    }

    @Test
    void tarIsReadAsAFolderIsAlsoInSeveralMembersOfBzip2() throws IOException {
        byte[] tar = tar("link.xml", "./m/one.xml", "./m/._one.xml", "two.om");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int from = 0; from < tar.length; from += 1_000) {
            try (OutputStream member = new BZip2CompressorOutputStream(packed)) {
                member.write(tar, from, Math.min(1_000, tar.length - from));
            }
        }

        assertThat(read(packed.toByteArray())).containsExactly("a!/./m/one.xml 11", "a!/two.om 6");
    }

    @Test
    void aTarMayBeEmptyOrHaveNoMarkButNotBeCutShort() throws IOException {
        byte[] tar = tar("one.xml", "two.xml");

        assertThat(read(tar())).isEmpty();
        assertThat(read(Arrays.copyOf(tar, 1_100)))
                .containsExactly("a!/one.xml 7", "a cannot be read: the archive is cut short");
        // Remove the mark "ustar". Moving it into the unused field for a link's name keeps the checksum valid.
        System.arraycopy(tar, 257, tar, 157, 8);
        Arrays.fill(tar, 257, 265, (byte) 0);
        assertThat(read(tar)).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "fd377a585a000004, xz",
        "28b52ffd2400, zstd",
        "04224d186440, lz4",
        "377abcaf271c00, 7z",
        "526172211a0701, rar"
    })
    void anotherCompressionIsRefusedByName(String start, String name) throws IOException {
        assertThat(read(HexFormat.of().parseHex(start)))
                .singleElement()
                .asString()
                .contains("compressed with " + name + ",");
    }
}
