package dev.phrasebook.internal.core;

/**
 * Collects the {@link SourceMap} of one formula after another. Checking, searching, editing and {@code @Infix} each
 * give one to their {@link InputContext}, and take the map after each formula is read. Plain conversion records
 * nothing.
 */
public final class SourceRecorder {
    private SourceMap current = new SourceMap();

    /** Returns what was recorded since the last call, and starts an empty map. */
    public SourceMap take() {
        SourceMap recorded = current;
        current = new SourceMap();
        return recorded;
    }

    SourceMap current() {
        return current;
    }
}
