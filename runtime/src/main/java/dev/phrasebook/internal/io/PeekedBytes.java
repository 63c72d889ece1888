package dev.phrasebook.internal.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.zip.GZIPInputStream;

/** An input, unpacked if it was compressed, with a look at its first bytes. */
public final class PeekedBytes {
    /** Enough for an XML declaration, or the head of a page. */
    private static final int LOOK_AHEAD = 4096;

    private final byte[] start;
    private final InputStream stream;

    private PeekedBytes(byte[] start, InputStream stream) {
        this.start = start;
        this.stream = stream;
    }

    public static PeekedBytes of(InputStream input) throws IOException {
        PeekedBytes plain = peek(input);
        return plain.startsWith(0x1f, 0x8b) ? peek(new GZIPInputStream(plain.stream, 64 * 1024)) : plain;
    }

    private static PeekedBytes peek(InputStream input) throws IOException {
        byte[] start = input.readNBytes(LOOK_AHEAD);
        InputStream unclosed = new FilterInputStream(input) {
            @Override
            public void close() {}
        };
        InputStream first = new ByteArrayInputStream(start);
        // A terminal must not be asked again once it has given its end.
        return new PeekedBytes(start, start.length < LOOK_AHEAD ? first : new SequenceInputStream(first, unclosed));
    }

    public byte[] start() {
        return start;
    }

    /** All of the input, from its first byte. */
    public InputStream stream() {
        return stream;
    }

    boolean startsWith(int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i >= start.length || (bytes[i] >= 0 ? (start[i] & 0xff) != bytes[i] : start[i] == 0)) {
                return false;
            }
        }
        return true;
    }
}
