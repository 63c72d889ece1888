package dev.phrasebook.internal.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that the readers of one input take, after any unpacking. */
public final class InputMeter {
    private long count;
    private boolean atEnd;

    /** The bytes since this was last asked. */
    public long takeCount() {
        long taken = count;
        count = 0;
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
