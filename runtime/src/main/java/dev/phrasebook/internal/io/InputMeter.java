package dev.phrasebook.internal.io;

import dev.phrasebook.ReadingListener;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bytes read from one input, after decompression. The count serves two purposes: it is reported to the
 * user's {@link ReadingListener}, and it gives a cheap estimate of the memory that each formula occupies.
 */
public final class InputMeter {
    /** The furthest that a reader reads ahead of the formula that it is parsing. */
    private static final int LARGEST_BUFFER = 64 * 1024;

    /** The most bytes in one read if there is a listener, so that it can pause the reader before much is parsed. */
    private static final int LARGEST_PIECE = 8 * 1024;

    private final @Nullable ReadingListener listener;
    private long sinceLastFormula;
    /** The bytes read but not yet charged to a formula. It is negative if more was charged than read. */
    private long count;

    private boolean atEnd;

    public InputMeter(@Nullable ReadingListener listener) {
        this.listener = listener;
    }

    /** Restarts the count of bytes since the last formula, which the listener is given. */
    public void startFormula() {
        sinceLastFormula = 0;
    }

    /**
     * Charges the bytes read since the last call to one formula, and returns their number, or {@code least} if that is
     * more.
     *
     * <p>Readers fill a whole buffer at once, so its first formula is charged for all of it, and the others for
     * {@code least} each. What they are charged beyond the count is deducted from the next buffer.
     */
    public long takeAtLeast(long least) {
        long taken = Math.max(count, least);
        count = Math.max(count - taken, -LARGEST_BUFFER);
        return taken;
    }

    /** Whether the current file has been read to its end. */
    public boolean isAtEnd() {
        return atEnd;
    }

    /** Returns a stream that counts what is read from the file. An archive has one call for each of its files. */
    InputStream watch(InputStream file) {
        atEnd = false;
        return new FilterInputStream(listener == null ? file : new BufferedInputStream(file, LARGEST_BUFFER)) {
            @Override
            public int read() throws IOException {
                int next = in.read();
                note(next < 0 ? -1 : 1);
                return next;
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                int bytes = in.read(target, from, listener == null ? length : Math.min(length, LARGEST_PIECE));
                note(bytes);
                return bytes;
            }
        };
    }

    private void note(int bytes) {
        atEnd = bytes < 0;
        if (bytes > 0) {
            count += bytes;
            sinceLastFormula += bytes;
            if (listener != null) {
                listener.read(bytes, sinceLastFormula);
            }
        }
    }
}
