package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.core.ReaderFixtures.failingAfter;
import static dev.phrasebook.internal.core.ReaderFixtures.trickling;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Also tests {@link StreamedZipEntries}, to which {@link ZipEntries} falls back. */
class ZipEntriesTest {
    private static final String DIRECTORY = "PK\1\2";
    private static final int FLAGS_IN_DIRECTORY = 8;
    private static final int METHOD_IN_DIRECTORY = 10;

    /** Builds an archive in which each file holds "content of" and its name, as plain text that a test can damage. */
    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setLevel(0);
            for (String name : names) {
                ZipArchiveEntry entry = new ZipArchiveEntry(name);
                if (name.equals("link")) {
                    entry.setUnixMode(UnixStat.LINK_FLAG);
                }
                zip.putArchiveEntry(entry);
                zip.write((entry.isDirectory() ? "" : "content of " + name).getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static int indexOf(byte[] zip, String text) {
        return new String(zip, ISO_8859_1).indexOf(text);
    }

    private static Archive open(byte[] zip) throws IOException {
        return ZipEntries.ofStream(new ByteArrayInputStream(zip));
    }

    private static void assertNextFile(Archive archive, String name) throws IOException {
        assertThat(archive.next()).isEqualTo(name);
        assertThat(archive.content().readAllBytes()).asString(UTF_8).isEqualTo("content of " + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "gzipped file", "stream"})
    void givesOnlyTheRegularFilesInOrder(String origin, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("a");
        try (OutputStream out = origin.equals("gzipped file")
                ? new GZIPOutputStream(Files.newOutputStream(file))
                : Files.newOutputStream(file)) {
            out.write(zip("z.xml", "folder/", "link", "folder/é.xml"));
        }
        PeekedBytes bytes = PeekedBytes.of(new ByteArrayInputStream(Files.readAllBytes(file)));

        try (Archive archive = Archive.open(bytes, origin.equals("stream") ? null : file)) {
            assertNextFile(archive, "z.xml");
            assertNextFile(archive, "folder/é.xml");
            assertThat(archive.next()).isNull();
        }
    }

    @Test
    void anEmptyArchiveIsRecognisedAndHasNoFiles() throws IOException {
        assertThat(ZipEntries.isZip(PeekedBytes.of(trickling(zip())))).isTrue();
        try (Archive archive = open(zip())) {
            assertThat(archive.next()).isNull();
        }
    }

    static Stream<Arguments> unreadableEntries() {
        return Stream.of(
                Arguments.of(FLAGS_IN_DIRECTORY, 1, "it is encrypted; unpack it with its password first"),
                Arguments.of(METHOD_IN_DIRECTORY, 14, "it is compressed with lzma, which is not read; unpack it first"),
                Arguments.of(
                        METHOD_IN_DIRECTORY,
                        77,
                        "it is compressed with method 77, which is not read; unpack it first"));
    }

    @ParameterizedTest
    @MethodSource("unreadableEntries")
    void aFileThatCannotBeOpenedFailsAlone(int field, int value, String message) throws IOException {
        byte[] zip = zip("a", "b");
        zip[indexOf(zip, DIRECTORY) + field] = (byte) value;

        try (Archive archive = open(zip)) {
            assertThat(archive.next()).isEqualTo("a");
            assertThatThrownBy(archive::content)
                    .isInstanceOf(ZipException.class)
                    .hasMessage(message);
            assertNextFile(archive, "b");
        }
    }

    @Test
    void aFileWithAWrongChecksumFailsAlone() throws IOException {
        byte[] zip = zip("a", "b");
        zip[indexOf(zip, "content of a")]++;

        try (Archive archive = open(zip)) {
            assertThat(archive.next()).isEqualTo("a");
            assertThatThrownBy(archive.content()::readAllBytes).hasMessage("it is damaged: its checksum is wrong");
            assertNextFile(archive, "b");
        }
    }

    @Test
    void aFailureWhileALargeArchiveIsCopiedIsPassedOn() {
        assertThatThrownBy(() -> ZipEntries.ofStream(failingAfter(new byte[300_000])))
                .hasMessage("the disk is gone");
    }

    @Test
    void aTruncatedArchiveGivesItsWholeFilesAndThenFails() throws IOException {
        byte[] zip = zip("folder/", "a", "b");

        try (Archive archive = open(Arrays.copyOf(zip, indexOf(zip, DIRECTORY) + 10))) {
            assertNextFile(archive, "a");
            assertNextFile(archive, "b");
            assertThatThrownBy(archive::next).hasMessage("the archive is cut short");
        }
    }

    @Test
    void withoutItsDirectoryAWholeArchiveEndsNormally() throws IOException {
        try (Archive archive = new StreamedZipEntries(new ByteArrayInputStream(zip("unread", "b")))) {
            assertThat(archive.next()).isEqualTo("unread");
            assertNextFile(archive, "b");
            assertThat(archive.next()).isNull();
        }
    }

    @Test
    void withoutItsDirectoryAWrongChecksumShowsAfterTheFile() throws IOException {
        byte[] zip = zip("a", "b");
        zip[indexOf(zip, "content of a")]++;

        try (Archive archive = new StreamedZipEntries(new ByteArrayInputStream(zip))) {
            assertThat(archive.next()).isEqualTo("a");
            archive.content().readAllBytes();
            assertThatThrownBy(archive::next).hasMessage("a is damaged: its checksum is wrong");
        }
    }

    @Test
    void withoutItsDirectoryAnEndRecordInsideAFileDoesNotHideTruncation() throws IOException {
        byte[] zip = zip("PK\5\6", "b");
        byte[] cut = Arrays.copyOf(zip, indexOf(zip, DIRECTORY) + 10);

        try (Archive archive = new StreamedZipEntries(new ByteArrayInputStream(cut))) {
            assertNextFile(archive, "PK\5\6");
            assertNextFile(archive, "b");
            assertThatThrownBy(archive::next).hasMessage("the archive is cut short");
        }
    }
}
