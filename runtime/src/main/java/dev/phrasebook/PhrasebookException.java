package dev.phrasebook;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * Thrown for input that cannot be read, and for a formula that cannot be written or evaluated. The message starts with
 * the position, if that is known. If a file or a stream failed, the cause is an {@link java.io.IOException}.
 */
public class PhrasebookException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final Diagnostic diagnostic;

    public PhrasebookException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.toString(), cause);
        this.diagnostic = diagnostic;
    }

    /** Where the problem is, or {@link Position#UNKNOWN} for a formula that was not read from an input. */
    public Position position() {
        return diagnostic.position();
    }

    /** The message without the position. */
    public String reason() {
        return diagnostic.message();
    }
}
