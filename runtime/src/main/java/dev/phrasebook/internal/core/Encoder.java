package dev.phrasebook.internal.core;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.message.Fault;

/** Writes formulas in one format to the one output that it was made for. */
public interface Encoder {
    /**
     * Writes one formula with whatever ends it. The stack has room for its depth.
     *
     * @throws Fault for what the format cannot hold
     */
    void write(Formula formula);

    /** Writes what follows the last formula. */
    default void end() {}
}
