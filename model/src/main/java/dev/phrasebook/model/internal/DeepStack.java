package dev.phrasebook.model.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets code stay recursive: work on a deep tree moves to a thread whose stack can hold it. Users' code does not move,
 * since it may need a lock that the caller holds, its thread-locals, or a class that it is initializing.
 */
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
        if (levels <= SHALLOW
                || (Thread.currentThread() instanceof LargeStackThread worker && levels <= worker.levels)) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        LargeStackThread worker = new LargeStackThread(levels, task);
        worker.start();
        worker.runCallbacksUntilDone();
        return await(task);
    }

    /** The same for work with no result. */
    public static void run(int levels, Runnable work) {
        call(levels, () -> {
            work.run();
            return true;
        });
    }

    /** Runs users' code on the thread that called the library, which is waiting if the work has moved. */
    public static <T> T onCaller(Supplier<T> usersCode) {
        if (!(Thread.currentThread() instanceof LargeStackThread worker)) {
            return usersCode.get();
        }
        // The thread that waits for this one may be another of ours.
        FutureTask<T> callback = new FutureTask<>(() -> onCaller(usersCode));
        worker.send(callback);
        return await(callback);
    }

    /** The same for code with no result. */
    public static void runOnCaller(Runnable usersCode) {
        onCaller(() -> {
            usersCode.run();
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
    private static final class LargeStackThread extends Thread {
        final int levels;
        private final Semaphore signal = new Semaphore(0);
        /** What the waiting thread is to run next, or null at the end. */
        private volatile @Nullable Runnable callback;

        LargeStackThread(int levels, Runnable work) {
            super(null, work, "phrasebook-deep", Math.min(levels * BYTES_PER_LEVEL + SPARE_BYTES, LARGEST_STACK));
            this.levels = levels;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                super.run();
            } finally {
                send(null);
            }
        }

        void send(@Nullable Runnable next) {
            callback = next;
            signal.release();
        }

        void runCallbacksUntilDone() {
            while (true) {
                signal.acquireUninterruptibly();
                Runnable next = callback;
                if (next == null) {
                    return;
                }
                next.run();
            }
        }
    }
}
