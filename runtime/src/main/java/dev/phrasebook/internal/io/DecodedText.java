package dev.phrasebook.internal.io;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharsetDecoder;

/**
 * Decoded input, from its first character that is not blank, with a look at its start. Reading it throws
 * a {@link Fault} where the bytes do not fit their encoding.
 */
public final class DecodedText extends Reader {
    private static final int LOOK_AHEAD = 4096;
    private static final int LONG_INPUT_BUFFER = 64 * 1024;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader rest;
    private String start = "";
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

    /** What is left of this text, with characters that were read too early put back in front. */
    public DecodedText after(String unread) throws IOException {
        return new DecodedText(unread + start.substring(startGiven), rest);
    }

    /** Other text that stands where this does. */
    public DecodedText replacedBy(Reader text) throws IOException {
        DecodedText replacement = new DecodedText("", text);
        replacement.linesBefore += linesBefore;
        replacement.offset += offset;
        replacement.blankLines.append(blankLines);
        return replacement;
    }

    /** The line ends that were skipped, up to a few thousand. */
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
        } catch (Fault misfit) {
            throw misfit.at(linesBefore + 1, columnsBefore + 1);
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

    /** The first characters, or empty if there are none. */
    public String start() {
        return start;
    }

    /** Whether this is a page, by the doctype or root element that follows any comments. Ask before reading. */
    public boolean isHtml() throws IOException {
        StringBuilder known = new StringBuilder(start);
        char[] chunk = new char[LOOK_AHEAD];
        try {
            for (int count = 0;
                    count >= 0 && Prolog.isUnfinished(start) && start.length() < PeekedBytes.LONGEST_LOOK;
                    start = known.toString()) {
                int wanted = start.length() < PeekedBytes.LONGEST_HASTY_LOOK ? start.length() + 1 : 2 * start.length();
                while (count >= 0 && known.length() < wanted) {
                    count = rest.read(chunk);
                    known.append(chunk, 0, Math.max(0, count));
                }
            }
        } catch (Fault misfit) {
            // It is thrown again when the reading gets there, and knows the line.
            start = known.toString();
        }
        return Prolog.isHtml(start);
    }

    /** How many characters were skipped, and not given back as indentation. */
    public long offset() {
        return offset;
    }

    /** How many blank lines were skipped. */
    public int linesBefore() {
        return linesBefore;
    }

    /** Gives the indentation of the first line back, so that columns are right. An XML declaration must have none. */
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
