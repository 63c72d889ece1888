package dev.phrasebook.internal.io;

import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Recognises compressed input by its first bytes. Gzip and bzip2 are decompressed, and other formats are refused. */
public final class Compression {
    /** Maps the magic bytes of each unsupported format, as an ISO 8859-1 string, to the format's name. */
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

    /** Returns the decompressed content if the input is gzip or bzip2, and otherwise null. */
    static @Nullable InputStream unpacked(PeekedBytes bytes) throws IOException {
        if (bytes.startsWith(0x1f, 0x8b)) {
            return new CompressedMembers(bytes.stream(), GzipCompressorInputStream::new);
        }
        // "BZh9" could start a name in infix, so also require the magic number of a block or of the stream's end.
        boolean isBzip2 = bytes.startsWith('B', 'Z', 'h', PeekedBytes.ANY, 0x31, 0x41, 0x59, 0x26, 0x53, 0x59)
                || bytes.startsWith('B', 'Z', 'h', PeekedBytes.ANY, 0x17, 0x72, 0x45, 0x38);
        return isBzip2 ? new CompressedMembers(bytes.stream(), BZip2CompressorInputStream::new) : null;
    }

    /** Throws a {@link Fault} that names the format, if the input is compressed in one that we cannot read. */
    public static void refuseUnsupported(PeekedBytes bytes) throws IOException {
        for (Map.Entry<String, String> kind : UNSUPPORTED.entrySet()) {
            if (bytes.startsWith(kind.getKey().chars().toArray())) {
                throw new Fault("this is compressed with " + kind.getValue()
                        + ", which is not read; unpack it first, or use gzip, bzip2 or zip");
            }
        }
    }
}
