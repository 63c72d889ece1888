package dev.phrasebook.internal.core;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.io.ByteSink;

/** Writes formulas in one format. An encoder serves one output, and throws a {@link Fault} for what it cannot hold. */
public interface Encoder {
    /** Writes one formula with whatever ends it. The stack has room for its depth. */
    void write(Formula formula, ByteSink out);

    /** Writes what follows the last formula. */
    default void end(ByteSink out) {}
}
