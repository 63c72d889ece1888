package dev.phrasebook.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Copies an input to an output, replacing some ranges of its text. Everything else is copied byte for byte, and so
 * keeps its encoding, byte-order mark and line ends.
 *
 * <p>A parser reads the {@link #input}, and the copy follows behind it. Offsets count the characters of the decoded
 * input, and must not go backwards.
 */
public final class SplicedCopy implements AutoCloseable {
    private static final int MOST_BYTES_IN_MEMORY = 1 << 19;
    private static final int CHUNK = 1 << 13;

    /** Some text of the input, and the offset of its first character. */
    public record Excerpt(String text, long offset) {}

    /** The bytes that the parser has read and the copy has not reached. */
    private final ByteQueue queue = new ByteQueue(MOST_BYTES_IN_MEMORY);

    private final ByteSink output;
    private final PeekedBytes input;
    private final CharsetDecoder decoder;
    private final CharsetDecoder lookAhead;
    private final Charset charset;
    private final CharBuffer decoded = CharBuffer.allocate(CHUNK);

    /** The next bytes to copy, from the character at {@link #offset} on. */
    private ByteBuffer pending = ByteBuffer.allocate(CHUNK).flip();

    private long offset;

    /** Starts to read the source. Neither stream is closed here. */
    public SplicedCopy(InputStream source, OutputStream output) throws IOException {
        this.output = new ByteSink(output);
        this.input = PeekedBytes.of(recorded(source, queue));
        Compression.refuseUnsupported(input);
        if (input.wasCompressed() || Archive.isOne(input)) {
            queue.close();
            throw new Fault("an archive or a compressed file cannot be edited; unpack it, and name its documents");
        }
        this.decoder = Objects.requireNonNullElseGet(CharsetDetection.of(input), UTF_8::newDecoder);
        this.lookAhead = Objects.requireNonNullElseGet(CharsetDetection.of(input), UTF_8::newDecoder);
        this.charset = decoder.charset().canEncode() ? decoder.charset() : StandardCharsets.US_ASCII;
    }

    public PeekedBytes input() {
        return input;
    }

    /**
     * Copies the input up to an offset, or to just before a surrogate pair that the offset would split. Does nothing if
     * the copy is already past it.
     */
    public void copyTo(long to) throws IOException {
        advance(to, output);
    }

    /** Returns the text from the copy's position up to an offset that the parser has passed, without copying it. */
    public Excerpt peek(long to) throws IOException {
        CharBuffer text = CharBuffer.allocate(Math.toIntExact(to - offset));
        lookAhead.reset();
        int used = 0;
        while (true) {
            ByteBuffer ahead = pending.duplicate().position(pending.position() + used);
            CoderResult result = lookAhead.decode(ahead, text, false);
            used = ahead.position() - pending.position();
            if (!text.hasRemaining() || !result.isUnderflow() || !fill()) {
                return new Excerpt(text.flip().toString(), offset);
            }
        }
    }

    /** Replaces a range by markup. A character that the encoding lacks is written as a numeric character reference. */
    public void replace(long from, long to, String markup) throws IOException {
        advance(from, output);
        advance(to, OutputStream.nullOutputStream());
        output.write((charset.name().startsWith("UTF-") ? markup : withReferences(markup)).getBytes(charset));
    }

    private String withReferences(String markup) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder encodable = new StringBuilder(markup.length());
        markup.codePoints().forEach(c -> {
            if (c < 0x80 || encoder.canEncode(Character.toString(c))) {
                encodable.appendCodePoint(c);
            } else {
                encodable.append("&#").append(c).append(';');
            }
        });
        return encodable.toString();
    }

    /** Copies the rest, once the parser has read it all. */
    public void finish() throws IOException {
        do {
            output.write(pending.array(), pending.position(), pending.remaining());
            pending.position(pending.limit());
        } while (fill());
        output.flush();
    }

    /**
     * Writes the bytes up to an offset to the target, stopping one character early if that is inside a surrogate pair.
     */
    private void advance(long to, OutputStream target) throws IOException {
        while (offset < to) {
            int first = pending.position();
            decoded.clear().limit((int) Math.min(CHUNK, to - offset));
            CoderResult result = decoder.decode(pending, decoded, false);
            target.write(pending.array(), first, pending.position() - first);
            offset += decoded.position();
            if (decoded.position() == 0 && !(result.isUnderflow() && fill())) {
                return;
            }
        }
    }

    /** Moves bytes from the queue to {@link #pending}. Returns false if the queue is empty. */
    private boolean fill() throws IOException {
        // Nothing is ever taken back here. The mark only lets the sink drain its buffer.
        output.mark();
        pending = 2 * pending.remaining() <= pending.capacity()
                ? pending.compact()
                : ByteBuffer.allocate(2 * pending.capacity()).put(pending);
        boolean hasMore = queue.takeInto(pending);
        pending.flip();
        return hasMore;
    }

    /** Returns a stream that adds every byte read from the source to the queue. */
    private static InputStream recorded(InputStream source, ByteQueue queue) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                int count = source.read(target, from, length);
                queue.add(target, from, Math.max(0, count));
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        queue.close();
    }
}
