package dev.phrasebook.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The pending output of one task, such as one input or one batch of formulas. A worker thread never prints. It adds
 * each printing action to its task's queue, and the main thread drains the queues in the order of the input. So the
 * output is the same as with one thread.
 *
 * <p>The queues of a run share a memory allowance, their {@link Backlog}. While that is used up, workers block.
 */
final class OutputQueue {
    /**
     * What the queue being drained may hold even if the backlog is full. Without it, later queues could take the whole
     * allowance and block the one task that the main thread is waiting for.
     */
    static final long RESERVED_BYTES = 512 * 1024;

    /** Roughly the memory that a queued message takes, with its exception. */
    static final int BYTES_PER_MESSAGE = 1024;

    /**
     * Roughly the memory that one byte of input takes while its formula is built: less in markup, and a little more in
     * infix.
     */
    private static final int BYTES_PER_INPUT_BYTE = 32;

    /** An action such as printing. All effects run on the main thread, so they may share state without locks. */
    interface Effect {
        void run() throws IOException;
    }

    /** Counts the memory that all queues of one run hold. It is also the lock for all of them. */
    static final class Backlog {
        private final long allowance;
        private long bytes;

        /** What a thread threw outside any task. The main thread rethrows it, or it would go unnoticed. */
        private @Nullable Throwable failure;

        Backlog(long allowance) {
            this.allowance = allowance;
        }

        synchronized void fail(Throwable thrown) {
            failure = thrown;
            notifyAll();
        }
    }

    /** A queued effect, and the memory that it holds until it has run. */
    private record Waiting(Effect effect, long bytes) {}

    private final Backlog backlog;
    private final Deque<Waiting> effects = new ArrayDeque<>();
    private long bytes;
    /** The estimated memory of the formula that the task is still reading. */
    private long bytesOfCurrentFormula;

    private boolean isDraining;
    private boolean ended;
    private @Nullable Throwable failure;

    OutputQueue(Backlog backlog) {
        this.backlog = backlog;
    }

    /** Runs the task on this thread, and then marks the queue as complete. {@link #drain} rethrows what it throws. */
    void fill(Consumer<OutputQueue> work) {
        Throwable thrown = null;
        try {
            work.accept(this);
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        synchronized (backlog) {
            failure = thrown;
            ended = true;
            backlog.bytes -= bytesOfCurrentFormula;
            backlog.notifyAll();
        }
    }

    /** Queues an effect that holds about {@code held} bytes of memory. Blocks while the backlog is full. */
    void add(long held, Effect effect) {
        synchronized (backlog) {
            awaitRoom();
            effects.add(new Waiting(effect, held));
            bytes += held;
            backlog.bytes += held;
            backlog.notifyAll();
        }
    }

    /**
     * Records how much input the current formula has taken so far, and blocks while the backlog is full. A large
     * formula is thus read only once all before it has been printed, and the run needs no more memory than on one core.
     */
    void noteBytesRead(long bytesRead) {
        synchronized (backlog) {
            long held = bytesRead * BYTES_PER_INPUT_BYTE;
            boolean wasFull = backlog.bytes >= backlog.allowance;
            backlog.bytes += held - bytesOfCurrentFormula;
            bytesOfCurrentFormula = held;
            if (wasFull && backlog.bytes < backlog.allowance) {
                backlog.notifyAll();
            }
            awaitRoom();
        }
    }

    /** Blocks until the output of all earlier tasks has been printed. */
    void awaitDraining() {
        synchronized (backlog) {
            while (!isDraining) {
                await();
            }
        }
    }

    private void awaitRoom() {
        while (backlog.bytes >= backlog.allowance && !(isDraining && bytes < RESERVED_BYTES)) {
            await();
        }
    }

    /** Queues the printing of a message, or another effect of about that size. */
    void addMessage(Effect message) {
        add(BYTES_PER_MESSAGE, message);
    }

    /** Returns a queue for a subtask that holds about {@code held} bytes. It is drained at this point of this queue. */
    OutputQueue addNested(long held) {
        OutputQueue nested = new OutputQueue(backlog);
        add(held, nested::drain);
        return nested;
    }

    /** Runs the effects as they arrive, until the task has ended. Then throws what the task threw, if anything. */
    void drain() throws IOException {
        synchronized (backlog) {
            isDraining = true;
            backlog.notifyAll();
        }
        for (Waiting next = next(); next != null; next = next()) {
            next.effect().run();
            synchronized (backlog) {
                bytes -= next.bytes();
                backlog.bytes -= next.bytes();
                backlog.notifyAll();
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private @Nullable Waiting next() {
        synchronized (backlog) {
            while (effects.isEmpty() && !ended && backlog.failure == null) {
                await();
            }
            if (backlog.failure != null) {
                failure = backlog.failure;
                return null;
            }
            return effects.poll();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Every caller calls this in a loop.
    private void await() {
        try {
            backlog.wait();
        } catch (InterruptedException runEnded) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
