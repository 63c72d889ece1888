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
 * A failure on its way out. The code that finds it says what is wrong, the innermost code that knows a
 * place adds that, and the edge of the library turns it into a {@link PhrasebookException}.
 */
public final class Fault extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    private final String reason;
    private final @Nullable Limit limit;
    private int line;
    private int column;
    private long byteOffset = -1;

    public Fault(String reason) {
        this(reason, null, null);
    }

    public Fault(String reason, @Nullable Limit limit, @Nullable Throwable cause) {
        super(reason, cause, false, false);
        this.reason = reason;
        this.limit = limit;
    }

    /** The input could not be read at all. */
    public static Fault unreadable(IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new Fault("cannot be read: " + (why == null ? "the data ends too soon" : why), null, cause);
    }

    /** Users' text in quotes, cut short and on one line. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** Sets the place, unless it is known already. */
    public Fault at(int line, int column) {
        if (this.line == 0) {
            this.line = line;
            this.column = column;
        }
        return this;
    }

    public Fault atByte(long offset) {
        if (byteOffset < 0) {
            byteOffset = offset;
        }
        return this;
    }

    public Fault withHint(String hint) {
        return withReason(reason + "; " + hint);
    }

    /** Starts the reason with where the failure is, for input that has no lines. */
    public Fault withContext(String context) {
        return withReason(context + ": " + reason);
    }

    private Fault withReason(String changed) {
        return new Fault(changed, limit, getCause()).at(line, column).atByte(byteOffset);
    }

    public String reason() {
        return reason;
    }

    public boolean isLimit() {
        return limit != null;
    }

    /** The public form, at the given position if no nearer one is known. */
    public PhrasebookException in(Position around) {
        Position position =
                line > 0 || byteOffset >= 0 ? new Position(around.source(), line, column, byteOffset) : around;
        Diagnostic diagnostic = new Diagnostic(position, reason);
        return limit == null ? new PhrasebookException(diagnostic, getCause()) : new LimitException(diagnostic, limit);
    }
}
