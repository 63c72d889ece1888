package dev.phrasebook;

import java.io.Serial;

/** Thrown when a formula or a document exceeds a {@link Limit}. */
public final class LimitException extends PhrasebookException {
    @Serial
    private static final long serialVersionUID = 1;

    private final Limit limit;

    public LimitException(Diagnostic diagnostic, Limit limit) {
        super(diagnostic, null);
        this.limit = limit;
    }

    /** The limit that was exceeded. */
    public Limit limit() {
        return limit;
    }
}
