package dev.phrasebook.internal.openmath.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Reads bytes from a stream and tracks their offset. It allocates memory as bytes arrive, and never from a length
 * stated in the input, which may be false.
 */
final class ByteInput {
    private final InputStream stream;
    private final Limits limits;
    private final byte[] buffer = new byte[8192];
    private int position;
    private int filled;
    private long offset;

    ByteInput(InputStream stream, Limits limits) {
        this.stream = stream;
        this.limits = limits;
    }

    long offset() {
        return offset;
    }

    boolean atEnd() {
        try {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, stream.read(buffer));
            }
            return filled == 0;
        } catch (IOException e) {
            throw Fault.unreadable(e);
        }
    }

    int unsigned() {
        if (atEnd()) {
            throw cutShort();
        }
        offset++;
        return buffer[position++] & 0xff;
    }

    /** Reads an unsigned number: four bytes in big-endian order if {@code wide}, and otherwise one. */
    long length(boolean wide) {
        long length = unsigned();
        for (int i = 1; wide && i < Integer.BYTES; i++) {
            length = length << 8 | unsigned();
        }
        return length;
    }

    byte[] bytes(long length) {
        if (length <= filled - position) {
            limits.checkToken(length);
            position += (int) length;
            offset += length;
            return Arrays.copyOfRange(buffer, position - (int) length, position);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        append(length, 1, bytes);
        return bytes.toByteArray();
    }

    /** Reads {@code units} units of {@code width} bytes each, and appends them to a token. */
    void append(long units, int width, ByteArrayOutputStream token) {
        for (long left = units * width; left > 0; ) {
            if (atEnd()) {
                throw cutShort();
            }
            int count = (int) Math.min(left, filled - position);
            token.write(buffer, position, count);
            limits.checkToken(token.size() / width);
            position += count;
            offset += count;
            left -= count;
        }
    }

    String utf8(long length) {
        return utf8(bytes(length));
    }

    static String utf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            throw new Fault("the text " + Fault.quote(text) + " is not in UTF-8");
        }
        return text;
    }

    private Fault cutShort() {
        return new Fault("the input ends in the middle of an object").atByte(offset);
    }
}
