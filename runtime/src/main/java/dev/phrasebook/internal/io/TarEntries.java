package dev.phrasebook.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/** Reads the regular files of a tar archive from a stream. */
final class TarEntries implements Archive {
    private static final int HEADER = 512;

    private final InputStream bytes;
    private final TarArchiveInputStream tar;
    private boolean endSeen;

    TarEntries(InputStream bytes) {
        this.bytes = bytes;
        this.tar = new TarArchiveInputStream(bytes, StandardCharsets.UTF_8.name()) {
            /**
             * Notes the real end marker, a block of zeros. Commons Compress also treats a truncated header as the end.
             */
            @Override
            protected boolean isEOFRecord(byte @Nullable [] block) {
                endSeen |= block != null && super.isEOFRecord(block);
                return super.isEOFRecord(block);
            }
        };
    }

    /**
     * Whether the input is a tar archive. Old archives have no magic number, so this verifies the checksum of the first
     * header. It waits for a whole header only while the bytes so far could be one, so that a short formula on an open
     * pipe does not block.
     */
    static boolean isTar(PeekedBytes input) throws IOException {
        boolean more = true;
        while (more && input.start().length < HEADER) {
            more = mayBeAHeader(input.start()) && input.peekMore();
        }
        byte[] header = Arrays.copyOf(input.start(), HEADER);
        try {
            return more && header[HEADER - 1] == 0 && (isAllZeros(header) || TarUtils.verifyCheckSum(header));
        } catch (IllegalArgumentException noChecksum) {
            return false;
        }
    }

    /**
     * A header starts with a file name. The start of markup or JSON, a byte-order mark or a line end rules that out.
     */
    private static boolean mayBeAHeader(byte[] start) {
        return isAllZeros(start)
                || ("<{[ \0\357\376\377".indexOf(start[0] & 0xff) < 0
                        && IntStream.range(0, start.length).noneMatch(i -> start[i] > 0 && start[i] < ' '));
    }

    /** An empty tar archive has no header: it consists of zeros. */
    private static boolean isAllZeros(byte[] start) {
        return Arrays.equals(start, new byte[start.length]);
    }

    @Override
    public @Nullable String next() throws IOException {
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !entry.isFIFO()) {
                return entry.getName();
            }
        }
        if (!endSeen) {
            throw new IOException("the archive is cut short");
        }
        // Read to the end, so that any gzip or bzip2 around the archive verifies its checksum.
        bytes.transferTo(OutputStream.nullOutputStream());
        return null;
    }

    @Override
    public InputStream content() {
        return tar;
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }
}
