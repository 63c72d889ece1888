package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.internal.DeepStack;
import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The characters of Popcorn input, read on demand. Those of the current formula are kept, so that it can be read
 * again.
 */
final class Scanner {
    static final int END = -1;

    private final Reader source;
    private final Limits limits;
    private final StringBuilder buffer = new StringBuilder();
    private final char[] chunk = new char[4096];
    private int at;
    private int line;
    private int column = 1;
    private boolean exhausted;

    /** A place to return to. */
    record Mark(int at, int line, int column) {}

    Scanner(Reader source, int linesBefore, Limits limits) {
        this.source = source;
        this.line = linesBefore + 1;
        this.limits = limits;
    }

    Mark mark() {
        return new Mark(at, line, column);
    }

    void reset(Mark mark) {
        at = mark.at();
        line = mark.line();
        column = mark.column();
    }

    /** Forgets what has been read, which ends all marks. */
    void discard() {
        if (at > chunk.length) {
            buffer.delete(0, at);
            at = 0;
        }
    }

    int peek() {
        return peek(0);
    }

    int peek(int ahead) {
        while (at + ahead >= buffer.length()) {
            if (exhausted) {
                return END;
            }
            fill();
        }
        return buffer.charAt(at + ahead);
    }

    private void fill() {
        // If this fails, there is nothing more to be had.
        exhausted = true;
        int count = DeepStack.onCaller(this::readChunk);
        buffer.append(chunk, 0, Math.max(0, count));
        exhausted = count < 0;
    }

    private int readChunk() {
        try {
            return source.read(chunk);
        } catch (IOException e) {
            throw Fault.unreadable(e).at(line, column);
        } catch (Fault misfit) {
            throw misfit.at(line, column);
        }
    }

    int next() {
        int c = peek();
        if (c != END) {
            at++;
            boolean lineEnd = c == '\n' || (c == '\r' && peek() != '\n');
            line += lineEnd ? 1 : 0;
            column = lineEnd ? 1 : column + 1;
        }
        return c;
    }

    boolean sees(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    boolean take(String text) {
        if (!sees(text)) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            next();
        }
        return true;
    }

    boolean atLineEnd() {
        return peek() == END || peek() == '\n' || peek() == '\r';
    }

    /** Skips spaces and comments, and line ends too if asked. */
    void skipBlank(boolean lineEnds) {
        while (true) {
            int c = peek();
            if (c == ' ' || c == '\t' || (lineEnds && (c == '\n' || c == '\r'))) {
                next();
            } else if (c == '/' && peek(1) == '*') {
                Fault unclosed = fault("this comment is never closed with */");
                take("/*");
                while (!take("*/")) {
                    if (next() == END) {
                        throw unclosed;
                    }
                }
            } else {
                return;
            }
        }
    }

    String takeWhile(IntPredicate wanted) {
        int from = at;
        while (peek() != END && wanted.test(peek())) {
            next();
            limits.checkToken(at - from);
        }
        return buffer.substring(from, at);
    }

    /** Text up to a closer, which is taken too. */
    String until(String closer, String what) {
        Mark start = mark();
        String text = takeWhile(c -> !sees(closer));
        if (!take(closer)) {
            reset(start);
            throw fault(what + " is never closed with " + closer);
        }
        return text;
    }

    /** A plain or quoted name. */
    String name(String what) {
        if (peek() == '\'') {
            return quoted();
        }
        if (!PopcornText.continuesName(peek())) {
            throw expected(what);
        }
        return takeWhile(PopcornText::continuesName);
    }

    /** Text between the quote that comes next and its partner. */
    String quoted() {
        Mark start = mark();
        int quote = next();
        StringBuilder text = new StringBuilder();
        while (peek() != quote) {
            if (peek() == END) {
                reset(start);
                throw fault("this quote is never closed");
            }
            text.append(peek() == '\\' ? escape() : (char) next());
            limits.checkToken(text.length());
        }
        next();
        return text.toString();
    }

    private char escape() {
        int simple = "\"'\\/bfnrt".indexOf(peek(1));
        boolean unicode = peek(1) == 'u' && IntStream.range(2, 6).allMatch(i -> HexFormat.isHexDigit(peek(i)));
        if (simple < 0 && !unicode) {
            throw fault("this is no escape; write \\\\ for a backslash");
        }
        next();
        next();
        int code = unicode ? 0 : "\"'\\/\b\f\n\r\t".charAt(simple);
        for (int i = 0; unicode && i < 4; i++) {
            code = code * 16 + HexFormat.fromHexDigit(next());
        }
        return (char) code;
    }

    Fault expected(String what) {
        String found = peek() == END
                ? "the end of the input"
                : atLineEnd() ? "the end of the line" : Fault.quote(Character.toString(buffer.codePointAt(at)));
        return fault("expected " + what + ", but found " + found);
    }

    Fault fault(String reason) {
        return new Fault(reason).at(line, column);
    }
}
