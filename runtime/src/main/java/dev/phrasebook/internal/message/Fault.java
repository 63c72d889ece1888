package dev.phrasebook.internal.message;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/**
 * The library's internal exception for bad input. It is completed in three steps: the code that finds the problem
 * describes it, the innermost code that knows a line and column adds them with {@link #at}, and the code that returns
 * to the user turns it into a {@link PhrasebookException} with {@link #in}.
 */
public final class Fault extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    private final String problem;

    /** Advice to print after the problem, each piece starting with a semicolon. */
    private final String hints;

    /** The limit that was exceeded, if that is the problem. */
    private final @Nullable Limit limit;

    private int line;
    private int column;
    private long byteOffset = -1;

    public Fault(String problem) {
        this(problem, "", null, null);
    }

    private Fault(String problem, String hints, @Nullable Limit limit, @Nullable Throwable cause) {
        super(problem + hints, cause, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.problem = problem;
        this.hints = hints;
        this.limit = limit;
    }

    static Fault ofLimit(Limit limit, String problem) {
        return new Fault(problem, "", limit, null);
    }

    /** Returns the fault for an I/O error while reading the input, such as a missing file. */
    public static Fault unreadable(IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new Fault("cannot be read: " + (why == null ? "the data ends too soon" : why), "", null, cause);
    }

    /** Quotes the user's text for a message: in single quotes, on one line, and cut off after 60 characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** Sets the line and column, unless code nearer to the problem has set them already. */
    public Fault at(int line, int column) {
        if (this.line == 0) {
            this.line = line;
            this.column = column;
        }
        return this;
    }

    /** Sets the offset in binary input, unless code nearer to the problem has set it already. */
    public Fault atByte(long offset) {
        if (byteOffset < 0) {
            byteOffset = offset;
        }
        return this;
    }

    /** Returns a copy whose message ends with a semicolon and this advice. */
    public Fault withHint(String hint) {
        return reworded(problem, hints + "; " + hint);
    }

    /**
     * Returns a copy whose message starts with words such as "in the equation for 'V'", for input that has no lines.
     */
    public Fault withContext(String context) {
        return reworded(context + ": " + problem, hints);
    }

    private Fault reworded(String newProblem, String newHints) {
        return new Fault(newProblem, newHints, limit, getCause())
                .at(line, column)
                .atByte(byteOffset);
    }

    /** What is wrong, without the hints. */
    public String problem() {
        return problem;
    }

    public boolean isLimit() {
        return limit != null;
    }

    /**
     * Returns the exception that the user sees.
     *
     * @param around names the input, and is the position if this fault has none of its own
     * @param remedies words how to raise a limit, as a flag or as a method
     */
    public PhrasebookException in(Position around, Remedies remedies) {
        Position position =
                line > 0 || byteOffset >= 0 ? new Position(around.source(), line, column, byteOffset) : around;
        if (limit == null) {
            return new PhrasebookException(new Diagnostic(position, problem + hints), getCause());
        }
        return new LimitException(
                new Diagnostic(position, problem + "; raise it with " + remedies.raise(limit) + hints), limit);
    }
}
