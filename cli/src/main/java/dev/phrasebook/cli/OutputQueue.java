package dev.phrasebook.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work's place in the output. The work runs on any thread, and leaves here what it has to print. The
 * command's own thread plays the turns in order, so the result is that of one thread.
 */
final class OutputQueue {
    /** So much may always wait in a turn that is being played, or it could be starved by those after it. */
    static final long RESERVED_BYTES = 512 * 1024;

    /** Roughly what a message holds, with its exception. */
    static final int BYTES_PER_MESSAGE = 1024;

    /** Roughly the memory that one byte of input takes while its formula is built: less in markup, and a little more in infix. */
    private static final int BYTES_PER_INPUT_BYTE = 32;

    /** What work does to the world. Effects never run at once, so they may share state. */
    interface Effect {
        void run() throws IOException;
    }

    /** The memory that the turns of one run hold together. It is also the lock of them all. */
    static final class Backlog {
        private final long allowance;
        private long bytes;

        /** What a thread threw outside any turn, where nobody else would learn of it. */
        private @Nullable Throwable failure;

        Backlog(long allowance) {
            this.allowance = allowance;
        }

        synchronized void fail(Throwable thrown) {
            failure = thrown;
            notifyAll();
        }
    }

    private record Waiting(Effect effect, long bytes) {}

    private final Backlog backlog;
    private final Deque<Waiting> effects = new ArrayDeque<>();
    private long bytes;
    /** What the formula that is being read holds so far. */
    private long bytesOfCurrentFormula;

    private boolean isDraining;
    private boolean ended;
    private @Nullable Throwable failure;

    OutputQueue(Backlog backlog) {
        this.backlog = backlog;
    }

    /** Does the work of this turn. What it throws is thrown again when the turn has been played. */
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

    /** Leaves an effect that holds about so much memory. While too much is held, it waits. */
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
     * Notes how much input the current formula has taken, and waits while too much is held. So a large formula is only read when all
     * before it has been printed, and then the run holds what one core would.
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

    /** Waits until all work before this has been printed. */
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

    void addMessage(Effect message) {
        add(BYTES_PER_MESSAGE, message);
    }

    /** A turn at this point within this one, for work that holds about so much memory. */
    OutputQueue addNested(long held) {
        OutputQueue nested = new OutputQueue(backlog);
        add(held, nested::drain);
        return nested;
    }

    /** Runs the effects as they come, until the work ends. */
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

    @SuppressWarnings("WaitNotInLoop") // Every caller loops.
    private void await() {
        try {
            backlog.wait();
        } catch (InterruptedException runEnded) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
