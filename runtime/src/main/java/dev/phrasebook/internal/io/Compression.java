package dev.phrasebook.internal.io;

import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Tells compressed input by its first bytes. */
public final class Compression {
    /** The kinds that are not read, by their first bytes in ISO 8859-1. */
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "\3757zXZ\0", "xz",
            "(\265/\375", "zstd",
            "\4\"M\30", "lz4",
            "7z\274\257'\34", "7z",
            "Rar!\32\7", "rar",
            "LZIP\1", "lzip",
            "\211LZO\0", "lzop",
            "]\0\0", "lzma",
            "\37\235", "Unix compress",
            "\377\6\0\0sNaPpY", "snappy");

    private Compression() {}

    /** What the input holds if it is gzip or bzip2, or else null. */
    static @Nullable InputStream unpacked(PeekedBytes bytes) throws IOException {
        if (bytes.startsWith(0x1f, 0x8b)) {
            return new CompressedMembers(bytes.stream(), GzipCompressorInputStream::new);
        }
        // "BZh9" could start a name in infix, so the mark of a first block, or of none, is needed too.
        boolean isBzip2 = bytes.startsWith('B', 'Z', 'h', PeekedBytes.ANY, 0x31, 0x41, 0x59, 0x26, 0x53, 0x59)
                || bytes.startsWith('B', 'Z', 'h', PeekedBytes.ANY, 0x17, 0x72, 0x45, 0x38);
        return isBzip2 ? new CompressedMembers(bytes.stream(), BZip2CompressorInputStream::new) : null;
    }

    /** Refuses a kind of compression that is known and not read, by its name. */
    public static void refuseUnsupported(PeekedBytes bytes) throws IOException {
        for (Map.Entry<String, String> kind : UNSUPPORTED.entrySet()) {
            if (bytes.startsWith(kind.getKey().chars().toArray())) {
                throw new Fault("this is compressed with " + kind.getValue()
                        + ", which is not read; unpack it first, or use gzip, bzip2 or zip");
            }
        }
    }
}
