package dev.phrasebook.internal.infix;

import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.message.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The brackets that are open. A line end outside them ends the formula, unless the whole text is one formula. */
final class OpenBrackets {
    private final Scanner in;
    private final boolean oneFormula;
    private final Deque<Scanner.Mark> open = new ArrayDeque<>();

    /** The last line end that was passed, and the token after it. */
    private Scanner.@Nullable Mark lineEnd;

    private Scanner.@Nullable Mark afterLineEnd;

    OpenBrackets(Scanner in, boolean oneFormula) {
        this.in = in;
        this.oneFormula = oneFormula;
    }

    /** Goes on to the next token of the formula. */
    void skipSpace() {
        in.skipSpace(false);
        if (in.atLineEnd() && in.peek() != Scanner.END && (oneFormula || !open.isEmpty())) {
            lineEnd = in.mark();
            in.skipSpace(true);
            afterLineEnd = in.mark();
        }
    }

    /** Takes the bracket that comes next. */
    void open() {
        open.push(in.mark());
        in.next();
        skipSpace();
    }

    /** Takes the closing bracket, or gives false if something else stands within the line. */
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
            // The line that does not fit is the next formula.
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
