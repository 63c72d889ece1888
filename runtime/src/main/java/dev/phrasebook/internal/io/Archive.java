package dev.phrasebook.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The files of a zip or tar archive, in its own order. */
public interface Archive extends Closeable {
    /** Moves to the next file and gives its path, or null at the end. */
    @Nullable
    String next() throws IOException;

    /** The content of the current file. A failure here, or in reading it, concerns that file alone. */
    InputStream content() throws IOException;

    static boolean isOne(PeekedBytes bytes) throws IOException {
        return ZipEntries.isZip(bytes) || TarEntries.isTar(bytes);
    }

    /** Opens input that {@link #isOne}. The file is the one that the bytes were read from, if there is one. */
    static Archive open(PeekedBytes bytes, @Nullable Path file) throws IOException {
        if (!ZipEntries.isZip(bytes)) {
            return new TarEntries(bytes.stream());
        }
        return file != null && !bytes.wasCompressed() && Files.isRegularFile(file)
                ? ZipEntries.ofFile(file)
                : ZipEntries.ofStream(bytes.stream());
    }
}
