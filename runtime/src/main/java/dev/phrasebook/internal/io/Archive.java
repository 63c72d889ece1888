package dev.phrasebook.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Iterates over the regular files of a zip or tar archive, in the order in which they are stored. */
public interface Archive extends Closeable {
    /** Moves to the next file and returns its path, or null at the end. */
    @Nullable
    String next() throws IOException;

    /** Returns the content of the current file. A failure to open or read it affects only that file. */
    InputStream content() throws IOException;

    /** Whether the input is a zip or tar archive. */
    static boolean isOne(PeekedBytes bytes) throws IOException {
        return ZipEntries.isZip(bytes) || TarEntries.isTar(bytes);
    }

    /**
     * Opens input for which {@link #isOne} is true.
     *
     * @param file the file that the bytes come from, or null. With it, a zip archive is read in place and not
     *     copied
     */
    static Archive open(PeekedBytes bytes, @Nullable Path file) throws IOException {
        if (!ZipEntries.isZip(bytes)) {
            return new TarEntries(bytes.stream());
        }
        return file != null && !bytes.wasCompressed() && Files.isRegularFile(file)
                ? ZipEntries.ofFile(file)
                : ZipEntries.ofStream(bytes.stream());
    }
}
