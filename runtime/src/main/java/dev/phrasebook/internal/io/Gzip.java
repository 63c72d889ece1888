package dev.phrasebook.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Unpacks every member of a gzip stream. The JDK's class stops in silence at one that is late or cut short. */
final class Gzip {
    private Gzip() {}

    static InputStream unpacked(InputStream packed) throws IOException {
        return GzipCompressorInputStream.builder()
                .setInputStream(new BufferedInputStream(packed, 64 * 1024))
                .setDecompressConcatenated(true)
                .get();
    }
}
