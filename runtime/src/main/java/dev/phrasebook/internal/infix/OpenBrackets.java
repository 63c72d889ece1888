package dev.phrasebook.internal.infix;

import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.message.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the open brackets, which decide what a line break means. Inside brackets it is white space. Outside them it
 * ends the formula, unless the whole text is one formula.
 */
final class OpenBrackets {
    private final Scanner in;
    private final boolean oneFormula;
    private final Deque<Scanner.Mark> open = new ArrayDeque<>();

    /** The last line break that was skipped as white space. */
    private Scanner.@Nullable Mark lineEnd;

    /** The start of the first token after {@link #lineEnd}. */
    private Scanner.@Nullable Mark afterLineEnd;

    OpenBrackets(Scanner in, boolean oneFormula) {
        this.in = in;
        this.oneFormula = oneFormula;
    }

    /** Skips to the next token, across line breaks if the formula continues. */
    void skipSpace() {
        in.skipSpace(false);
        if (in.atLineEnd() && in.peek() != Scanner.END && (oneFormula || !open.isEmpty())) {
            lineEnd = in.mark();
            in.skipSpace(true);
            afterLineEnd = in.mark();
        }
    }

    /** Consumes the opening bracket that comes next, and the space after it. */
    void open() {
        open.push(in.mark());
        in.next();
        skipSpace();
    }

    /**
     * Consumes the closing bracket, or returns false if another token stands in its place.
     *
     * @throws Fault at the opening bracket, if the input ends here, or if the unexpected token starts a line and so may
     *     be the next formula
     */
    boolean close() {
        if (in.take(")")) {
            open.pop();
            return true;
        }
        boolean startsLine = !oneFormula && lineEnd != null && in.mark().equals(afterLineEnd);
        if (!startsLine && in.peek() != Scanner.END) {
            return false;
        }
        if (lineEnd != null && startsLine) {
            // Rewind, so that the unexpected line is read as the next formula.
            in.reset(lineEnd);
        }
        Scanner.Mark bracket = open.getFirst();
        int lastLine = lineEnd != null && (startsLine || in.mark().equals(afterLineEnd))
                ? lineEnd.line()
                : in.mark().line();
        throw new Fault("this bracket is never closed; expected ')'"
                        + (lastLine > bracket.line() ? ", and read on to line " + lastLine : ""))
                .at(bracket.line(), bracket.column());
    }
}
