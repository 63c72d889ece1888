package dev.phrasebook.internal.io;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.Reader;

/** Text on its way to a parser, of which what lies near the parser's place can be seen again. Offsets count from its start. */
public final class RecordedText extends Reader {
    /** A parser may have taken a few small pieces more than it has used. */
    private static final int ALWAYS_KEPT = 256;

    /** The most that is read at once. A parser with room for as much takes it in one piece. */
    public static final int CHUNK = 4096;

    private final DecodedText source;
    private char[] kept = new char[CHUNK];
    private long start;
    private long given;
    private long end;
    private long held = Long.MAX_VALUE;

    public RecordedText(DecodedText source) {
        this.source = source;
    }

    /** Keeps all from this offset on, until another is given. */
    public void holdFrom(long offset) {
        held = offset;
    }

    public void release() {
        held = Long.MAX_VALUE;
    }

    public String between(long from, long to) {
        return new String(kept, (int) (from - start), (int) (to - from));
    }

    /** All that has been read from the offset on. */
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
        } catch (Fault misfit) {
            // It is thrown again when a parser gets there, and knows the line.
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
