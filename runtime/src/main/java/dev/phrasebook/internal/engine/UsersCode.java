package dev.phrasebook.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.model.internal.DeepStack;
import java.util.function.Consumer;
import java.util.function.Function;

/** Wraps the functions that users give, so that they run on the caller's thread however deep the formula is. */
public final class UsersCode {
    /** Where warnings go if no handler is given. The logger's own handlers are users' code too. */
    public static final Consumer<Diagnostic> LOG_WARNINGS =
            handler(warning -> System.getLogger("dev.phrasebook").log(System.Logger.Level.WARNING, warning));

    private UsersCode() {}

    public static <T> Consumer<T> handler(Consumer<T> handler) {
        requireNonNull(handler);
        return value -> DeepStack.runOnCaller(() -> handler.accept(value));
    }

    public static <T, R> Function<T, R> function(Function<T, R> function) {
        requireNonNull(function);
        return value -> DeepStack.onCaller(() -> function.apply(value));
    }
}
