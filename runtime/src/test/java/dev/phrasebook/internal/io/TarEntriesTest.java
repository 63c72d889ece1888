package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.core.ReaderFixtures.failingAfter;
import static dev.phrasebook.internal.core.ReaderFixtures.trickling;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TarEntriesTest {
    private static final int BLOCK = 512;

    /** Builds an archive in which each regular file holds its own name. */
    private static byte[] tar(TarArchiveEntry... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (TarArchiveEntry entry : entries) {
                byte[] content = entry.getLinkFlag() == TarConstants.LF_NORMAL
                        ? entry.getName().getBytes(UTF_8)
                        : new byte[0];
                entry.setSize(content.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static TarArchiveEntry file(String name) {
        return new TarArchiveEntry(name);
    }

    private static boolean isTar(InputStream input) throws IOException {
        return TarEntries.isTar(PeekedBytes.of(input));
    }

    @Test
    void givesOnlyTheRegularFilesInOrder() throws IOException {
        String longName = "folder/" + "é".repeat(100) + ".xml";
        byte[] tar = tar(
                new TarArchiveEntry("folder/", TarConstants.LF_DIR),
                file("z.xml"),
                new TarArchiveEntry("soft.xml", TarConstants.LF_SYMLINK),
                new TarArchiveEntry("hard.xml", TarConstants.LF_LINK),
                new TarArchiveEntry("pipe.xml", TarConstants.LF_FIFO),
                file("unread.xml"),
                file(longName));

        try (Archive archive = new TarEntries(new ByteArrayInputStream(tar))) {
            assertThat(archive.next()).isEqualTo("z.xml");
            assertThat(archive.content().readAllBytes()).asString(UTF_8).isEqualTo("z.xml");
            assertThat(archive.next()).isEqualTo("unread.xml");
            assertThat(archive.next()).isEqualTo(longName);
            assertThat(archive.content().readAllBytes()).asString(UTF_8).isEqualTo(longName);
            assertThat(archive.next()).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2 * BLOCK, 2 * BLOCK + 100})
    void anArchiveThatEndsAtOrInAHeaderIsCutShort(int length) throws IOException {
        byte[] cut = Arrays.copyOf(tar(file("a.xml"), file("b.xml")), length);

        try (Archive archive = new TarEntries(new ByteArrayInputStream(cut))) {
            assertThat(archive.next()).isEqualTo("a.xml");
            assertThatThrownBy(archive::next).isInstanceOf(IOException.class).hasMessage("the archive is cut short");
        }
    }

    @Test
    void theStreamIsReadToItsEndSoThatALateFailureShows() throws IOException {
        byte[] padded = Arrays.copyOf(tar(file("a.xml")), 100 * BLOCK);

        try (Archive archive = new TarEntries(failingAfter(padded))) {
            assertThat(archive.next()).isEqualTo("a.xml");
            assertThatThrownBy(archive::next).hasMessage("the disk is gone");
        }
    }

    @Test
    void anArchiveIsRecognisedByTheChecksumOfItsFirstHeader() throws IOException {
        byte[] tar = tar(file("a.xml"));
        assertThat(isTar(trickling(tar))).isTrue();
        assertThat(isTar(trickling(Arrays.copyOf(tar, BLOCK - 1)))).isFalse();

        tar[0] = 'b';
        assertThat(isTar(trickling(tar))).isFalse();
    }

    @Test
    void anEmptyArchiveIsRecognised() throws IOException {
        assertThat(isTar(trickling(tar()))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<math/>", "{\"kind\"", "[{", " x + 1", "x + 1\n"})
    void doesNotWaitForAWholeHeaderAfterTheStartOfAFormula(String start) throws IOException {
        assertThat(isTar(failingAfter(start.getBytes(UTF_8)))).isFalse();
    }
}
