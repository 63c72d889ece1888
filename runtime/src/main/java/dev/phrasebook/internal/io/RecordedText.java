package dev.phrasebook.internal.io;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.Reader;

/**
 * A reader that remembers the text that it has recently given to a parser, so that the caller can get the exact source
 * of what was parsed. Offsets count characters from the start of this reader.
 */
public final class RecordedText extends Reader {
    /** How many characters before the read position are always kept, since a parser reads a little ahead. */
    private static final int ALWAYS_KEPT = 256;

    /** The most characters read at once. A parser whose buffer has this size takes each chunk in one read. */
    public static final int CHUNK = 4096;

    private final DecodedText source;
    /** The remembered text, from the offset {@code start} up to the offset {@code end}. */
    private char[] kept = new char[CHUNK];

    private long start;
    /** The offset of the next character to give to the parser. */
    private long given;

    private long end;
    private long held = Long.MAX_VALUE;

    public RecordedText(DecodedText source) {
        this.source = source;
    }

    /** Keeps all text from this offset on, until the next call or {@link #release}. */
    public void holdFrom(long offset) {
        held = offset;
    }

    public void release() {
        held = Long.MAX_VALUE;
    }

    public String between(long from, long to) {
        return new String(kept, (int) (from - start), (int) (to - from));
    }

    /** Returns the text from the offset to the last character read so far. */
    public String since(long from) {
        return between(from, end);
    }

    /** The text from the offset to the end of the input. */
    public DecodedText restFrom(long offset) throws IOException {
        return source.after(since(offset));
    }

    /** Whether a start tag comes next after the offset, with at most a little white space before it. */
    public boolean startTagFollows(long offset) throws IOException {
        long at = offset;
        while (at - offset < ALWAYS_KEPT && WhiteSpace.isSpace(charAt(at))) {
            at++;
        }
        return charAt(at) == '<' && Character.isLetter(charAt(at + 1));
    }

    private int charAt(long offset) throws IOException {
        try {
            return offset < end || fill(Math.min(start, held)) ? kept[(int) (offset - start)] : -1;
        } catch (Fault badEncoding) {
            // Bad encoding. The parser will get the same fault when it reads this far, and can add the line.
            return -1;
        }
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        if (given == end && !fill(Math.max(start, Math.min(held, given - ALWAYS_KEPT)))) {
            return -1;
        }
        int count = (int) Math.min(length, end - given);
        System.arraycopy(kept, (int) (given - start), target, from, count);
        given += count;
        return count;
    }

    /** Forgets the text before an offset, and reads another chunk. Returns false at the end of the input. */
    private boolean fill(long keepFrom) throws IOException {
        int size = (int) (end - keepFrom);
        char[] room = size + CHUNK > kept.length ? new char[2 * size + CHUNK] : kept;
        if (keepFrom > start || size + CHUNK > kept.length) {
            System.arraycopy(kept, (int) (keepFrom - start), room, 0, size);
        }
        kept = room;
        start = keepFrom;
        int count = source.read(kept, size, CHUNK);
        end += Math.max(0, count);
        return count > 0;
    }

    @Override
    public void close() {}
}
