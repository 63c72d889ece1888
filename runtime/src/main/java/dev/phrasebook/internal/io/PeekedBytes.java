package dev.phrasebook.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An input stream whose first bytes can be inspected before it is read, to detect its format and encoding. Gzip and
 * bzip2 are decompressed transparently.
 *
 * <p>It blocks for more bytes only when a check needs them, so a short formula on a pipe that stays open is still
 * converted at once.
 */
public final class PeekedBytes {
    /** The size of the first peek, which is enough for an XML declaration or the head of most pages. */
    static final int FIRST_PEEK = 4096;

    /** The most bytes to peek at, since they are all held in memory. */
    static final int LONGEST_PEEK = 1 << 23;

    /**
     * Up to this length, a peek takes whatever bytes are available. Beyond it, a peek blocks until their number has
     * doubled. Callers scan all the bytes again after each peek, and doubling keeps the total time linear.
     */
    static final int LONGEST_QUICK_PEEK = 1 << 16;

    /** A wildcard for {@link #startsWith} that matches any byte but zero. */
    static final int ANY = -1;

    private final InputStream rest;
    private final boolean wasCompressed;
    private byte[] start = {};
    private boolean ended;
    private @Nullable InputMeter meter;

    private PeekedBytes(InputStream input, boolean wasCompressed) throws IOException {
        this.rest = input;
        this.wasCompressed = wasCompressed;
        peekMore();
    }

    public static PeekedBytes of(InputStream input) throws IOException {
        PeekedBytes plain = new PeekedBytes(input, false);
        InputStream unpacked = Compression.unpacked(plain);
        return unpacked == null ? plain : new PeekedBytes(unpacked, true);
    }

    boolean wasCompressed() {
        return wasCompressed;
    }

    /** Returns the bytes that have been peeked at so far. */
    byte[] start() {
        return start;
    }

    /** Returns at least the first {@code length} bytes, or all of them if the input is shorter. */
    public byte[] start(int length) throws IOException {
        boolean more = true;
        while (start.length < length && more) {
            more = peekMore();
        }
        return start;
    }

    /** Adds more bytes to {@link #start()}. Returns false at the end of the input or at {@link #LONGEST_PEEK}. */
    boolean peekMore() throws IOException {
        int known = start.length;
        if (ended || known >= LONGEST_PEEK) {
            return false;
        }
        byte[] more = Arrays.copyOf(start, known < FIRST_PEEK ? FIRST_PEEK : 2 * known);
        int count = known < LONGEST_QUICK_PEEK
                ? rest.read(more, known, more.length - known)
                : rest.readNBytes(more, known, known);
        ended = count <= 0;
        start = Arrays.copyOf(more, known + Math.max(count, 0));
        return !ended;
    }

    /** Makes {@link #stream} report the number of bytes read to this meter. */
    public void reportTo(InputMeter meter) {
        this.meter = meter;
    }

    /** Returns the whole input from its first byte. Call this only once. Closing the result leaves the source open. */
    public InputStream stream() {
        InputStream first = new ByteArrayInputStream(start);
        // Forward only read(), since skip() and available() fail on a pipe that was opened as a file.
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
        // Do not read again after the end of the input: a terminal would wait for more.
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
