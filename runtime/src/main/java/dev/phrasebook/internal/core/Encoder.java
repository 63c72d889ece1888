package dev.phrasebook.internal.core;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.message.Fault;

/** Writes formulas in one format. Each instance is tied to one output. */
public interface Encoder {
    /**
     * Writes one formula and its terminator, such as a line end. It may recurse: the caller provides a stack that is
     * large enough for the formula's depth.
     *
     * @throws Fault if the format cannot represent the formula
     */
    void write(Formula formula);

    /** Writes what follows the last formula. */
    default void end() {}
}
