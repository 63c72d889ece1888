package dev.phrasebook;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be read, or an object that a format cannot hold. The message starts with the
 * position. When reading or writing itself fails, the cause is an {@link java.io.IOException}.
 */
public class PhrasebookException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final Diagnostic diagnostic;

    public PhrasebookException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.toString(), cause);
        this.diagnostic = diagnostic;
    }

    public Position position() {
        return diagnostic.position();
    }

    /** The message without the position. */
    public String reason() {
        return diagnostic.message();
    }
}
