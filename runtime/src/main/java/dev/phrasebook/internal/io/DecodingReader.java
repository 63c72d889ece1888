package dev.phrasebook.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes strictly. Invalid bytes give a {@link Fault}, but only after all the text before them has been read, so
 * that the caller knows their position.
 */
final class DecodingReader extends Reader {
    private final InputStream input;
    private final CharsetDecoder decoder;
    /** Whether the input indicated its encoding. If not, UTF-8 is assumed. */
    private final boolean declared;

    private final ByteBuffer bytes;
    private boolean inputEnded;

    /** Serves reads of a single character, which have no room for a whole surrogate pair. */
    private final CharBuffer spare = CharBuffer.allocate(2).flip();

    DecodingReader(InputStream input, @Nullable CharsetDecoder detected, int bufferSize) {
        this.input = input;
        this.decoder = detected == null ? UTF_8.newDecoder() : detected;
        this.declared = detected != null;
        this.bytes = ByteBuffer.allocate(bufferSize).flip();
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (length == 1 && !spare.hasRemaining()) {
            decode(spare.clear());
            spare.flip();
        }
        if (spare.hasRemaining()) {
            target[from] = spare.get();
            return 1;
        }
        CharBuffer chars = CharBuffer.wrap(target, from, length);
        decode(chars);
        return chars.position() == from ? -1 : chars.position() - from;
    }

    /** Decodes at least one character, unless the input is at its end. */
    private void decode(CharBuffer chars) throws IOException {
        int before = chars.position();
        while (true) {
            CoderResult result = decoder.decode(bytes, chars, inputEnded);
            if (chars.position() > before) {
                return;
            }
            if (result.isError()) {
                throw badEncoding();
            }
            if (inputEnded) {
                return;
            }
            bytes.compact();
            int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
            inputEnded = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        }
    }

    private Fault badEncoding() {
        String remedy = declared
                ? "save the file in the encoding that it declares"
                : "save the file as UTF-8, or declare its encoding in <?xml ...?> or <meta charset>";
        return new Fault(String.format(
                Locale.ROOT,
                "wrong encoding: the byte 0x%02X is not %s; %s",
                bytes.get(bytes.position()),
                decoder.charset(),
                remedy));
    }

    @Override
    public void close() {}
}
