package dev.phrasebook.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** The regular files of a tar archive, as it streams past. */
final class TarEntries implements Archive {
    private static final int MARK_OFFSET = 257;
    private static final String MARK = "ustar";

    private final InputStream bytes;
    private final TarArchiveInputStream tar;

    TarEntries(InputStream bytes) {
        this.bytes = bytes;
        this.tar = new TarArchiveInputStream(bytes, StandardCharsets.UTF_8.name());
    }

    /** The mark comes late. A stream that stays open is only awaited so far if its start could be a file's name, and no formula. */
    static boolean isTar(PeekedBytes input) throws IOException {
        int needed = MARK_OFFSET + MARK.length();
        boolean more = true;
        while (more && input.start().length < needed) {
            more = mayBeAHeader(input.start()) && input.lookFurther();
        }
        return more
                && new String(input.start(), MARK_OFFSET, MARK.length(), StandardCharsets.ISO_8859_1).equals(MARK)
                && input.start()[MARK_OFFSET - 1] == 0;
    }

    private static boolean mayBeAHeader(byte[] start) {
        return start.length > 0
                && "<{[ \0\357\376\377".indexOf(start[0] & 0xff) < 0
                && IntStream.range(0, start.length).noneMatch(i -> start[i] > 0 && start[i] < ' ');
    }

    @Override
    public @Nullable String next() throws IOException {
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !entry.isFIFO()) {
                return entry.getName();
            }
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
