package dev.phrasebook.internal.core;

import dev.phrasebook.HostElement;
import dev.phrasebook.Position;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The formulas of one input, in order. */
public interface FormulaSource {
    /**
     * A formula whose extent is known. If its conversion fails, the next can still be read.
     *
     * @param conversion makes the object, or throws a {@link Fault}
     * @param enclosing the elements around it, if they were asked for
     */
    record Found(Position position, Supplier<Expr<?>> conversion, List<HostElement> enclosing) {
        public Found(Position position, Supplier<Expr<?>> conversion) {
            this(position, conversion, List.of());
        }
    }

    /** The next formula, or null at the end. After a {@link Fault}, nothing more can be read. */
    @Nullable
    Found next();

    /** Releases what the source opened itself. */
    default void close() {}
}
