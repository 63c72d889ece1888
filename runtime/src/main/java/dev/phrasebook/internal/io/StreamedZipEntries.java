package dev.phrasebook.internal.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of a zip archive from front to back, without its central directory. This is the fallback of
 * {@link ZipEntries}. An uncompressed file may have no stated size here, and Commons Compress then holds all of it in
 * memory while it searches for its end.
 */
final class StreamedZipEntries implements Archive {
    private final EndDetector bytes;
    private final ZipArchiveInputStream zip;
    private final CRC32 checksum = new CRC32();
    private @Nullable ZipArchiveEntry current;
    private boolean readToItsEnd;

    StreamedZipEntries(InputStream archive) {
        this.bytes = new EndDetector(archive);
        this.zip = new ZipArchiveInputStream(
                bytes,
                ZipEntries.UNMARKED_NAMES,
                /* useUnicodeExtraFields= */ true,
                /* allowStoredEntriesWithDataDescriptor= */ true);
    }

    @Override
    public @Nullable String next() throws IOException {
        do {
            ZipArchiveEntry finished = current;
            current = zip.getNextEntry();
            // An entry's checksum may follow its data, so it is known only now.
            if (finished != null && readToItsEnd && finished.getCrc() != checksum.getValue()) {
                throw new ZipException(finished.getName() + " is damaged: its checksum is wrong");
            }
            readToItsEnd = false;
        } while (current != null && current.isDirectory());
        if (current == null && !bytes.endSeen) {
            throw new ZipException("the archive is cut short");
        }
        checksum.reset();
        return current == null ? null : ZipEntries.nameOf(current);
    }

    @Override
    public InputStream content() {
        return new FilterInputStream(new CheckedInputStream(zip, checksum)) {
            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                int count = in.read(target, from, length);
                readToItsEnd |= count < 0;
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /**
     * Watches the bytes for the record that ends a zip archive, to detect truncation. Commons Compress cannot tell us,
     * since it treats a truncated header as the end.
     */
    private static final class EndDetector extends FilterInputStream {
        private static final int ENTRY = 0x504b0304;
        private static final int END = 0x504b0506;

        private int lastFour;
        boolean endSeen;

        EndDetector(InputStream archive) {
            super(archive);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int from, int length) throws IOException {
            int count = in.read(target, from, length);
            for (int i = 0; i < count; i++) {
                lastFour = lastFour << 8 | (target[from + i] & 0xff);
                endSeen = lastFour == END || (endSeen && lastFour != ENTRY);
            }
            return count;
        }
    }
}
