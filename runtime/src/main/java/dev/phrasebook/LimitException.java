package dev.phrasebook;

import java.io.Serial;

/** A formula or document went past a {@link Limit}. */
public final class LimitException extends PhrasebookException {
    @Serial
    private static final long serialVersionUID = 1;

    private final Limit limit;

    public LimitException(Diagnostic diagnostic, Limit limit) {
        super(diagnostic, null);
        this.limit = limit;
    }

    public Limit limit() {
        return limit;
    }
}
