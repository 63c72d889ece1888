package dev.phrasebook.internal.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An input, unpacked if it was compressed, with a look at its first bytes. */
public final class PeekedBytes {
    /** Enough for an XML declaration, or the head of most pages. */
    private static final int FIRST_LOOK = 4096;

    /** What is looked at is held in memory. */
    static final int LONGEST_LOOK = 1 << 23;

    private final InputStream rest;
    private byte[] start;
    private boolean ended;
    private @Nullable InputMeter meter;

    private PeekedBytes(InputStream input) throws IOException {
        this.rest = input;
        this.start = input.readNBytes(FIRST_LOOK);
        this.ended = start.length < FIRST_LOOK;
    }

    public static PeekedBytes of(InputStream input) throws IOException {
        PeekedBytes plain = new PeekedBytes(input);
        return plain.startsWith(0x1f, 0x8b) ? new PeekedBytes(Gzip.unpacked(plain.stream())) : plain;
    }

    /** Whether this is a zip archive, with files or empty. */
    public boolean isArchive() {
        return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
    }

    public byte[] start() {
        return start;
    }

    /** Doubles the first bytes, and says whether there were more. */
    boolean lookFurther() throws IOException {
        int known = start.length;
        if (ended || known >= LONGEST_LOOK) {
            return false;
        }
        start = Arrays.copyOf(start, 2 * known);
        int count = rest.readNBytes(start, known, known);
        ended = count < known;
        start = ended ? Arrays.copyOf(start, known + count) : start;
        return count > 0;
    }

    /** Has the meter count what is read from {@link #stream}. */
    public void reportTo(InputMeter meter) {
        this.meter = meter;
    }

    /** All of the input, from its first byte. It can be had once. */
    public InputStream stream() {
        InputStream first = new ByteArrayInputStream(start);
        InputStream unclosed = new FilterInputStream(rest) {
            @Override
            public void close() {}
        };
        // A terminal must not be asked again once it has given its end.
        InputStream all = ended ? first : new SequenceInputStream(first, unclosed);
        return meter == null ? all : meter.watch(all);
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
