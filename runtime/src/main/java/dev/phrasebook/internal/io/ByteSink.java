package dev.phrasebook.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.internal.DeepStack;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * An output buffer that can discard a half-written formula: call {@link #mark} before writing one, and
 * {@link #takeBack} if that fails. A failure of the underlying stream is thrown as a {@link PhrasebookException}.
 */
public final class ByteSink extends OutputStream {
    /** Once the buffer holds this many bytes, it is written to the stream before the next formula starts. */
    private static final int DRAIN_BETWEEN_FORMULAS = 64 * 1024;

    /** A formula longer than this is written to the stream in parts, and so cannot be taken back. */
    private static final int DRAIN_WITHIN_FORMULA = 4 * 1024 * 1024;

    private final OutputStream stream;
    private byte[] buffer = new byte[128];
    private int size;
    /** Where the current formula starts in the buffer, or -1 if the buffer has been drained since. */
    private int mark;

    public ByteSink(OutputStream stream) {
        this.stream = stream;
    }

    /** Notes that a formula starts here. */
    public void mark() {
        if (size >= DRAIN_BETWEEN_FORMULAS) {
            drain();
        }
        mark = size;
    }

    /**
     * Discards what was written since the mark. Returns false, and discards nothing, if some has reached the stream.
     */
    public boolean takeBack() {
        if (mark < 0) {
            return false;
        }
        size = mark;
        return true;
    }

    @Override
    public void write(int b) {
        reserve(1);
        buffer[size++] = (byte) b;
    }

    public void write(char first, char second) {
        reserve(2);
        buffer[size++] = (byte) first;
        buffer[size++] = (byte) second;
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        reserve(length);
        System.arraycopy(bytes, from, buffer, size, length);
        size += length;
    }

    /** Writes text that is known to be ASCII. */
    @SuppressWarnings("deprecation") // This getBytes takes each low byte, which is right for ASCII, in a single copy.
    public void ascii(String text) {
        int length = text.length();
        reserve(length);
        text.getBytes(0, length, buffer, size);
        size += length;
    }

    /** Writes the text and returns true if all its characters are in the set. Otherwise it writes nothing. */
    public boolean asciiWithin(AsciiSet allowed, String text) {
        int length = text.length();
        reserve(length);
        byte[] bytes = buffer;
        int start = size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (!allowed.has(c)) {
                return false;
            }
            bytes[start + i] = (byte) c;
        }
        size = start + length;
        return true;
    }

    public void utf8(String text) {
        write(text.getBytes(UTF_8));
    }

    @Override
    public void flush() {
        drain();
        // Shrink the buffer, so that a long-lived writer does not hold the memory that its largest formula needed.
        buffer = buffer.length > 4 * DRAIN_BETWEEN_FORMULAS ? new byte[DRAIN_BETWEEN_FORMULAS] : buffer;
        try {
            stream.flush();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void reserve(int length) {
        if (length > buffer.length - size) {
            makeRoom(length);
        }
    }

    private void makeRoom(int length) {
        if (size >= DRAIN_WITHIN_FORMULA / 2 && (long) size + length > DRAIN_WITHIN_FORMULA) {
            drain();
        }
        if (length > buffer.length - size) {
            buffer = Arrays.copyOf(buffer, Math.max(size + length, Math.min(2 * buffer.length, DRAIN_WITHIN_FORMULA)));
        }
    }

    private void drain() {
        int length = size;
        size = 0;
        mark = -1;
        DeepStack.runOnCaller(() -> {
            try {
                stream.write(buffer, 0, length);
            } catch (IOException e) {
                throw unwritable(e);
            }
        });
    }

    private static PhrasebookException unwritable(IOException cause) {
        return new PhrasebookException(
                new Diagnostic(Position.UNKNOWN, "cannot write the output: " + cause.getMessage()), cause);
    }
}
