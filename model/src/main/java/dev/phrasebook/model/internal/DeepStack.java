package dev.phrasebook.model.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Lets code stay recursive: work on a deep tree moves to a thread whose stack can hold it. */
public final class DeepStack {
    /** So few levels fit on any thread. */
    public static final int SHALLOW = 40;

    /** Room for the frames that one level takes in the interpreter. Pages are only used once touched. */
    private static final long BYTES_PER_LEVEL = 8 * 1024;

    private static final long SPARE_BYTES = 2 * 1024 * 1024;

    /** Systems refuse to reserve much more. */
    private static final long LARGEST_STACK = 2L << 30;

    private DeepStack() {}

    /** Does work that recurses about as many levels deep as given. */
    public static <T> T call(int levels, Supplier<T> work) {
        if (levels <= SHALLOW || (Thread.currentThread() instanceof Roomy roomy && levels <= roomy.levels)) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        new Roomy(levels, task).start();
        return await(task);
    }

    /** The same for work with no result. */
    public static void run(int levels, Runnable work) {
        call(levels, () -> {
            work.run();
            return true;
        });
    }

    private static <T> T await(FutureTask<T> task) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    // The work shares the caller's data, so the caller must not go on before it ends.
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A thread on which work of up to so many levels runs in place. */
    private static final class Roomy extends Thread {
        final int levels;

        Roomy(int levels, Runnable work) {
            super(null, work, "phrasebook-deep", Math.min(levels * BYTES_PER_LEVEL + SPARE_BYTES, LARGEST_STACK));
            this.levels = levels;
            setDaemon(true);
        }
    }
}
