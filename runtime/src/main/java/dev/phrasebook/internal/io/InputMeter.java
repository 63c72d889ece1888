package dev.phrasebook.internal.io;

import dev.phrasebook.ReadingListener;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Counts the bytes that the readers of one input take, after any unpacking. */
public final class InputMeter {
    private static final int LARGEST_BUFFER = 64 * 1024;

    /** A listener is told of pieces no larger than this, so that it can stop a reader in time. */
    private static final int LARGEST_PIECE = 8 * 1024;

    private final @Nullable ReadingListener listener;
    private long sinceLastFormula;
    private long count;
    private boolean atEnd;

    public InputMeter(@Nullable ReadingListener listener) {
        this.listener = listener;
    }

    public void startFormula() {
        sinceLastFormula = 0;
    }

    /**
     * The bytes that were read and not yet taken, but at least the given number. Readers read a buffer at a time, so what is taken
     * beyond the count is set off against the next buffer.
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
