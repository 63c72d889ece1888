package dev.phrasebook.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An input, unpacked if it was compressed, with a look at its first bytes. It waits for more bytes only where a question needs them,
 * so that a small formula on a stream that stays open can be answered.
 */
public final class PeekedBytes {
    /** Enough for an XML declaration, or the head of most pages. */
    static final int FIRST_LOOK = 4096;

    /** What is looked at is held in memory. */
    static final int LONGEST_LOOK = 1 << 23;

    /** Each look scans all the bytes again. Past this length, a look waits until the bytes have doubled, so the time stays linear. */
    static final int LONGEST_HASTY_LOOK = 1 << 16;

    /** Stands for any byte but zero. */
    static final int ANY = -1;

    private final InputStream rest;
    private final boolean wasCompressed;
    private byte[] start = {};
    private boolean ended;
    private @Nullable InputMeter meter;

    private PeekedBytes(InputStream input, boolean wasCompressed) throws IOException {
        this.rest = input;
        this.wasCompressed = wasCompressed;
        lookFurther();
    }

    public static PeekedBytes of(InputStream input) throws IOException {
        PeekedBytes plain = new PeekedBytes(input, false);
        InputStream unpacked = Compression.unpacked(plain);
        return unpacked == null ? plain : new PeekedBytes(unpacked, true);
    }

    boolean wasCompressed() {
        return wasCompressed;
    }

    /** The bytes that have been looked at so far. */
    byte[] start() {
        return start;
    }

    /** At least so many first bytes, unless the input is shorter. */
    public byte[] start(int length) throws IOException {
        boolean more = true;
        while (start.length < length && more) {
            more = lookFurther();
        }
        return start;
    }

    /** Takes more first bytes, and says whether there were any. */
    boolean lookFurther() throws IOException {
        int known = start.length;
        if (ended || known >= LONGEST_LOOK) {
            return false;
        }
        byte[] more = Arrays.copyOf(start, known < FIRST_LOOK ? FIRST_LOOK : 2 * known);
        int count = known < LONGEST_HASTY_LOOK
                ? rest.read(more, known, more.length - known)
                : rest.readNBytes(more, known, known);
        ended = count <= 0;
        start = Arrays.copyOf(more, known + Math.max(count, 0));
        return !ended;
    }

    /** Has the meter count what is read from {@link #stream}. */
    public void reportTo(InputMeter meter) {
        this.meter = meter;
    }

    /** All of the input, from its first byte. It can be had once. */
    public InputStream stream() {
        InputStream first = new ByteArrayInputStream(start);
        // It has only read(), since a pipe that was opened as a file fails to skip or to say what is available.
        InputStream unclosed = new InputStream() {
            @Override
            public int read() throws IOException {
                return rest.read();
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                return rest.read(target, from, length);
            }
        };
        // A terminal must not be asked again once it has given its end.
        InputStream all = ended ? first : new SequenceInputStream(first, unclosed);
        return meter == null ? all : meter.watch(all);
    }

    boolean startsWith(int... bytes) throws IOException {
        for (int i = 0; i < bytes.length; i++) {
            if (i >= start(i + 1).length || (bytes[i] == ANY ? start[i] == 0 : (start[i] & 0xff) != bytes[i])) {
                return false;
            }
        }
        return true;
    }
}
