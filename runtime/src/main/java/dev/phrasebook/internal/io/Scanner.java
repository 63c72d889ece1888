package dev.phrasebook.internal.io;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.internal.DeepStack;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the characters of Popcorn or infix, with lookahead, backtracking, and the current line and column. It
 * reads its source on demand, and keeps the current formula in memory so that a parser can return to a {@link Mark}.
 */
public final class Scanner {
    /** Returned in place of a character at the end of the input. */
    public static final int END = -1;

    private static final int CHUNK = 4096;

    private final Limits limits;
    /** Null once the source has ended or failed, and when scanning a string. */
    private @Nullable Reader source;

    private char[] buffer;
    private int length;
    private int at;
    private int line;
    private int column = 1;

    /** A position that {@link #reset} can return to. */
    public record Mark(int at, int line, int column) {}

    public Scanner(DecodedText text, Limits limits) {
        this.source = text.restoreIndentation();
        this.buffer = new char[CHUNK];
        this.line = text.linesBefore() + 1;
        this.limits = limits;
    }

    public Scanner(String text, Limits limits) {
        this.buffer = text.toCharArray();
        this.length = buffer.length;
        this.line = 1;
        this.limits = limits;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public Mark mark() {
        return new Mark(at, line, column);
    }

    public void reset(Mark mark) {
        at = mark.at();
        line = mark.line();
        column = mark.column();
    }

    /** Allows the text before the cursor to be dropped from memory. This invalidates all marks. */
    void discard() {
        if (at > CHUNK && at > length / 2) {
            length -= at;
            System.arraycopy(buffer, at, buffer, 0, length);
            at = 0;
        }
    }

    public int peek() {
        return peek(0);
    }

    /** Returns the character that is {@code ahead} places past the cursor, or {@link #END}, without consuming it. */
    public int peek(int ahead) {
        while (at + ahead >= length) {
            if (source == null) {
                return END;
            }
            fill(source);
        }
        return buffer[at + ahead];
    }

    /** Like {@link #peek(int)}, but returns a surrogate pair as one code point. */
    public int peekCodePoint(int ahead) {
        int c = peek(ahead);
        return c >= Character.MIN_HIGH_SURROGATE && peek(ahead + 1) != END
                ? Character.codePointAt(buffer, at + ahead, length)
                : c;
    }

    private void fill(Reader open) {
        if (buffer.length - length < CHUNK) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        // If the read throws, the source stays null, so that the input counts as ended.
        source = null;
        int count = DeepStack.onCaller(() -> readChunk(open));
        length += Math.max(0, count);
        source = count < 0 ? null : open;
    }

    private int readChunk(Reader open) {
        try {
            return open.read(buffer, length, CHUNK);
        } catch (IOException e) {
            throw Fault.unreadable(e).at(line, column);
        } catch (Fault badEncoding) {
            throw badEncoding.at(line, column);
        }
    }

    /**
     * Consumes and returns the next character, or returns {@link #END}. LF, CR and CR LF each count as one line end.
     */
    public int next() {
        int c = peek();
        if (c != END) {
            at++;
            boolean lineEnd = c == '\n' || (c == '\r' && peek() != '\n');
            line += lineEnd ? 1 : 0;
            column = lineEnd ? 1 : column + 1;
        }
        return c;
    }

    /** Whether this text comes next. Nothing is consumed. */
    public boolean sees(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the input matches lower-case text, ignoring case, starting {@code back} characters before the cursor. */
    public boolean seesIgnoringCase(String text, int back) {
        for (int i = 0; i < text.length(); i++) {
            if (back > at || Character.toLowerCase(peek(i - back)) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Consumes this text if it comes next, and returns whether it did. */
    public boolean take(String text) {
        if (!sees(text)) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            next();
        }
        return true;
    }

    public boolean atLineEnd() {
        int c = peek();
        return c == END || c == '\n' || c == '\r';
    }

    /** Skips spaces, and line ends too if asked. */
    public void skipSpace(boolean lineEnds) {
        for (int c = peek(); isSpace(c) || (lineEnds && (c == '\n' || c == '\r')); c = peek()) {
            next();
        }
    }

    /**
     * Includes Unicode's other spaces, which come with text pasted from documents, and the byte-order mark, which is
     * left in the middle when files are concatenated.
     */
    private static boolean isSpace(int c) {
        if (c < 0x80) {
            return c == ' ' || c == '\t';
        }
        return Character.getType(c) == Character.SPACE_SEPARATOR || c == '\u200B' || c == '\u2060' || c == '\uFEFF';
    }

    /**
     * Consumes and returns the longest run of code points that the predicate accepts.
     *
     * @throws Fault if the run is longer than the limit for a token
     */
    public String takeWhile(IntPredicate wanted) {
        int from = at;
        for (int c = peekCodePoint(0); c != END && wanted.test(c); c = peekCodePoint(0)) {
            next();
            if (Character.isSupplementaryCodePoint(c)) {
                next();
            }
            limits.checkToken(at - from);
        }
        return new String(buffer, from, at - from);
    }

    public String digits() {
        return takeWhile(Scanner::isDigit);
    }

    /** Consumes an exponent such as {@code e-3}, and returns its sign and digits. Returns "" if none comes next. */
    public String exponent() {
        if ((peek() | 0x20) != 'e') {
            return "";
        }
        boolean signed = peek(1) == '-' || peek(1) == '+';
        if (!isDigit(peek(signed ? 2 : 1))) {
            return "";
        }
        next();
        return (signed ? Character.toString(next()) : "") + digits();
    }

    /**
     * Returns the text up to a closing delimiter, and consumes both.
     *
     * @param what names the construct in the message if the delimiter is missing, such as "this reference"
     */
    public String until(String closer, String what) {
        Mark start = mark();
        String text = takeWhile(c -> !sees(closer));
        if (!take(closer)) {
            reset(start);
            throw fault(what + " is never closed with " + closer);
        }
        return text;
    }

    public Limits limits() {
        return limits;
    }

    /** Returns a fault at the cursor that says "expected ..., but found ...". */
    public Fault expected(String what) {
        String found = peek() == END
                ? "the end of the input"
                : atLineEnd() ? "the end of the line" : Fault.quote(Character.toString(peekCodePoint(0)));
        return fault("expected " + what + ", but found " + found);
    }

    public Fault fault(String reason) {
        return new Fault(reason).at(line, column);
    }
}
