package dev.phrasebook.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.model.internal.DeepStack;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Wraps users' callbacks so that they run on the thread that called the library, even when {@link DeepStack} has moved
 * the work on a deep formula to another thread.
 */
public final class UsersCode {
    /** The default handler for warnings. It is wrapped too, since a logger's handlers are users' code. */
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
