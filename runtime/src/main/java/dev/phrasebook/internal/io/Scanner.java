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
 * The characters of typed input, read on demand. Those of the current formula are kept, so that it can be read again.
 */
public final class Scanner {
    public static final int END = -1;
    private static final int CHUNK = 4096;

    private final Limits limits;
    /** Null once there is nothing more to be had. */
    private @Nullable Reader source;

    private char[] buffer;
    private int length;
    private int at;
    private int line;
    private int column = 1;

    /** A place to return to. */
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

    /** Forgets what has been read, which ends all marks. */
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

    public int peek(int ahead) {
        while (at + ahead >= length) {
            if (source == null) {
                return END;
            }
            fill(source);
        }
        return buffer[at + ahead];
    }

    /** As {@link #peek(int)}, with a pair of surrogates as one character. */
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
        // If this fails, there is nothing more to be had.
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
        } catch (Fault misfit) {
            throw misfit.at(line, column);
        }
    }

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

    public boolean sees(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether text in lower case starts so many characters back, in any case. */
    public boolean seesIgnoringCase(String text, int back) {
        for (int i = 0; i < text.length(); i++) {
            if (back > at || Character.toLowerCase(peek(i - back)) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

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

    /** Text that is pasted from a document has spaces of every width, and files that are joined keep their byte-order marks. */
    private static boolean isSpace(int c) {
        if (c < 0x80) {
            return c == ' ' || c == '\t';
        }
        return Character.getType(c) == Character.SPACE_SEPARATOR || c == '\u200B' || c == '\u2060' || c == '\uFEFF';
    }

    /** The predicate is given whole code points. */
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

    /** The sign and digits of an exponent such as {@code e-3}, or empty if none comes next. */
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

    /** Text up to a closer, which is taken too. */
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
