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

/** The regular files of a tar archive, as it streams past. */
final class TarEntries implements Archive {
    private static final int HEADER = 512;

    private final InputStream bytes;
    private final TarArchiveInputStream tar;
    private boolean endSeen;

    TarEntries(InputStream bytes) {
        this.bytes = bytes;
        this.tar = new TarArchiveInputStream(bytes, StandardCharsets.UTF_8.name()) {
            /** The library takes half a header for the end, so the real end, a block of zeros, is noted. */
            @Override
            protected boolean isEOFRecord(byte @Nullable [] block) {
                endSeen |= block != null && super.isEOFRecord(block);
                return super.isEOFRecord(block);
            }
        };
    }

    /**
     * Old archives have no mark, so a header is known by its checksum. A stream that stays open is only awaited that far while its start
     * could be a file's name, and no formula.
     */
    static boolean isTar(PeekedBytes input) throws IOException {
        boolean more = true;
        while (more && input.start().length < HEADER) {
            more = mayBeAHeader(input.start()) && input.lookFurther();
        }
        byte[] header = Arrays.copyOf(input.start(), HEADER);
        try {
            return more && header[HEADER - 1] == 0 && (isAllZeros(header) || TarUtils.verifyCheckSum(header));
        } catch (IllegalArgumentException noChecksum) {
            return false;
        }
    }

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
        // The checksum of any compression around the archive comes last.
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
