package dev.phrasebook.model.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets recursive code handle trees of any depth, by running deep work on a new thread with a large enough stack. The
 * calling thread waits, so the two never run at the same time.
 *
 * <pre>{@code
 * String text = DeepStack.call(expr.depth(), () -> printRecursively(expr));
 * }</pre>
 *
 * <p>Within such work, call users' code through {@link #onCaller}. That code may need a lock that the calling thread
 * holds, its thread-locals, or a class that it is initializing.
 */
public final class DeepStack {
    /** Recursion of up to this many levels fits on the stack of any thread. */
    public static final int SHALLOW = 40;

    /** The stack that one level needs when interpreted. Being generous is cheap: untouched pages take no memory. */
    private static final long BYTES_PER_LEVEL = 8 * 1024;

    private static final long SPARE_BYTES = 2 * 1024 * 1024;

    /** Operating systems refuse to reserve a much larger stack. */
    private static final long LARGEST_STACK = 2L << 30;

    private DeepStack() {}

    /**
     * Runs recursive work and returns its result. The work runs on the current thread if that is known to have enough
     * stack, and otherwise on a new one. Unchecked exceptions and errors reach the caller unchanged. An interrupt does
     * not end the wait, and the caller's interrupt status is preserved.
     *
     * @param levels about how deep the work recurses, usually the depth of a tree
     */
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

    /** Does the same as {@link #call}, for work with no result. */
    public static void run(int levels, Runnable work) {
        call(levels, () -> {
            work.run();
            return true;
        });
    }

    /**
     * Runs users' code on the thread that called the library, and returns its result. If {@link #call} has moved the
     * work to another thread, the code is handed back to the waiting one.
     */
    public static <T> T onCaller(Supplier<T> usersCode) {
        if (!(Thread.currentThread() instanceof LargeStackThread worker)) {
            return usersCode.get();
        }
        // The waiting thread may itself be a LargeStackThread, which must pass the callback on.
        FutureTask<T> callback = new FutureTask<>(() -> onCaller(usersCode));
        worker.send(callback);
        return await(callback);
    }

    /** Does the same as {@link #onCaller}, for code with no result. */
    public static void runOnCaller(Runnable usersCode) {
        onCaller(() -> {
            usersCode.run();
            return true;
        });
    }

    /** Waits for a task in spite of interrupts, and returns its result or rethrows what it threw. */
    private static <T> T await(FutureTask<T> task) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    // The task shares this thread's data, so keep waiting until it ends.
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

    /** A thread with enough stack for a given number of levels. It can send callbacks to the thread that started it. */
    private static final class LargeStackThread extends Thread {
        final int levels;
        /** Released each time that {@link #callback} is set. */
        private final Semaphore signal = new Semaphore(0);
        /** What the waiting thread should run next, or null once the work has ended. */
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

        /** Runs on the waiting thread: executes each callback that this thread sends, until its work ends. */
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
