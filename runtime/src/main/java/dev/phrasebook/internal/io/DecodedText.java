package dev.phrasebook.internal.io;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharsetDecoder;

/**
 * The input as characters, with leading white space and byte-order marks skipped. Its first characters can be inspected
 * with {@link #start} before it is read, to detect the format. It counts what it skipped, so that positions can be
 * corrected. Reading throws a {@link Fault} at bytes that are invalid in the encoding.
 */
public final class DecodedText extends Reader {
    private static final int LOOK_AHEAD = 4096;
    private static final int LONG_INPUT_BUFFER = 64 * 1024;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader rest;
    /** The characters that were read ahead. {@link #read} returns these before it turns to {@link #rest}. */
    private String start = "";
    /** How many characters of {@link #start} have been returned. */
    private int startGiven;

    private int linesBefore;
    private int columnsBefore;
    private long offset;
    private final StringBuilder blankLines = new StringBuilder(0);

    private DecodedText(String first, Reader rest) throws IOException {
        this.rest = rest;
        char[] buffer = new char[LOOK_AHEAD / 4];
        char previous = 0;
        for (String chunk = first; ; ) {
            int at = 0;
            for (;
                    at < chunk.length()
                            && (WhiteSpace.isSpace(chunk.charAt(at)) || chunk.charAt(at) == BYTE_ORDER_MARK);
                    at++) {
                skipBlank(chunk.charAt(at), previous);
                previous = chunk.charAt(at);
            }
            start = chunk.substring(at);
            int count = start.isEmpty() ? readChunk(buffer) : -1;
            if (count < 0) {
                return;
            }
            chunk = new String(buffer, 0, count);
        }
    }

    /** Returns the unread rest of this text, with {@code unread} put back in front of it. */
    public DecodedText after(String unread) throws IOException {
        return new DecodedText(unread + start.substring(startGiven), rest);
    }

    /** Wraps a substitute for this text, such as a repaired copy, and carries over the counts of what was skipped. */
    public DecodedText replacedBy(Reader text) throws IOException {
        DecodedText replacement = new DecodedText("", text);
        replacement.linesBefore += linesBefore;
        replacement.offset += offset;
        replacement.blankLines.append(blankLines);
        return replacement;
    }

    /** Returns the line ends that were skipped, up to a few thousand. */
    public String blankLines() {
        return blankLines.toString();
    }

    public static DecodedText of(PeekedBytes bytes) throws IOException {
        int bufferSize = bytes.start().length < LOOK_AHEAD ? LOOK_AHEAD : LONG_INPUT_BUFFER;
        CharsetDecoder decoder = CharsetDetection.of(bytes);
        return new DecodedText("", new DecodingReader(bytes.stream(), decoder, bufferSize));
    }

    public static DecodedText of(String text) throws IOException {
        return new DecodedText("", new StringReader(text));
    }

    private int readChunk(char[] chunk) throws IOException {
        try {
            return rest.read(chunk);
        } catch (Fault badEncoding) {
            throw badEncoding.at(linesBefore + 1, columnsBefore + 1);
        }
    }

    private void skipBlank(char c, char previous) {
        offset++;
        if (c == '\r' || c == '\n') {
            linesBefore += c == '\n' && previous == '\r' ? 0 : 1;
            columnsBefore = 0;
            if (blankLines.length() < LOOK_AHEAD) {
                blankLines.append(c);
            }
        } else if (c != BYTE_ORDER_MARK) {
            columnsBefore++;
        }
    }

    /** Returns the first characters after the skipped white space. It is empty only if the input has no others. */
    public String start() {
        return start;
    }

    /** Whether the text is HTML, judged by its doctype or root element. Call this before reading. */
    public boolean isHtml() throws IOException {
        StringBuilder known = new StringBuilder(start);
        char[] chunk = new char[LOOK_AHEAD];
        try {
            for (int count = 0;
                    count >= 0 && Prolog.isUnfinished(start) && start.length() < PeekedBytes.LONGEST_PEEK;
                    start = known.toString()) {
                int wanted = start.length() < PeekedBytes.LONGEST_QUICK_PEEK ? start.length() + 1 : 2 * start.length();
                while (count >= 0 && known.length() < wanted) {
                    count = rest.read(chunk);
                    known.append(chunk, 0, Math.max(0, count));
                }
            }
        } catch (Fault badEncoding) {
            // Bad encoding. The parser will get the same fault when it reads this far, and can add the line.
            start = known.toString();
        }
        return Prolog.isHtml(start);
    }

    /** The number of characters skipped, less any that {@link #restoreIndentation} put back. */
    public long offset() {
        return offset;
    }

    /** The number of blank lines skipped. */
    public int linesBefore() {
        return linesBefore;
    }

    /**
     * Puts the indentation of the first line back, so that a parser reports the right columns. It is left out before an
     * XML declaration, which must not be indented.
     */
    public DecodedText restoreIndentation() {
        if (!start.isEmpty() && !"<?xml".startsWith(start.substring(0, Math.min(start.length(), "<?xml".length())))) {
            start = " ".repeat(columnsBefore) + start;
            offset -= columnsBefore;
        }
        columnsBefore = 0;
        return this;
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        if (startGiven == start.length()) {
            return start.isEmpty() ? -1 : rest.read(target, from, length);
        }
        int count = Math.min(length, start.length() - startGiven);
        start.getChars(startGiven, startGiven + count, target, from);
        startGiven += count;
        return count;
    }

    @Override
    public void close() {}
}
