package dev.phrasebook.internal.core;

import dev.phrasebook.HostElement;
import dev.phrasebook.Position;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A reader that yields the formulas of one input, in order. */
public interface FormulaSource {
    /**
     * A formula that has been located in the input, but perhaps not yet converted. The reader is already past it, so
     * the next formula can be read even if this conversion fails.
     *
     * @param conversion builds the object, or throws a {@link Fault}
     * @param enclosing the elements around the formula, if they were asked for
     */
    record Found(Position position, Supplier<Expr<?>> conversion, List<HostElement> enclosing) {
        public Found(Position position, Supplier<Expr<?>> conversion) {
            this(position, conversion, List.of());
        }
    }

    /** Returns the next formula, or null at the end. If this throws a {@link Fault}, nothing more can be read. */
    @Nullable
    Found next();

    /** Releases what the source opened itself. */
    default void close() {}
}
