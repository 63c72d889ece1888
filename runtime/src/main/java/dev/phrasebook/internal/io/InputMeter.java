package dev.phrasebook.internal.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that the readers of one input take, after any unpacking. */
public final class InputMeter {
    private static final int LARGEST_BUFFER = 64 * 1024;

    private long count;
    private boolean atEnd;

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
        return new FilterInputStream(file) {
            @Override
            public int read() throws IOException {
                int next = in.read();
                note(next < 0 ? -1 : 1);
                return next;
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                int bytes = in.read(target, from, length);
                note(bytes);
                return bytes;
            }
        };
    }

    private void note(int bytes) {
        atEnd = bytes < 0;
        count += Math.max(bytes, 0);
    }
}
