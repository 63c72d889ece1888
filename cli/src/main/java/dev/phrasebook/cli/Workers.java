package dev.phrasebook.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The threads of one run. Each input has one of its own, which hands parts of its work to cores that are free. */
final class Workers implements AutoCloseable {
    /** A small heap on a large machine gets fewer threads than cores. */
    private static final long HEAP_FOR_A_CORE = 8 << 20;

    private static final long LARGEST_BACKLOG = 64 << 20;

    /** More inputs than threads are under way, so that a long one does not hold up short ones. */
    private static final int INPUTS_FOR_A_CORE = 4;

    private final int cores;
    private final Turn.Backlog backlog;
    private final ExecutorService readers;
    private final ExecutorService helpers = Executors.newCachedThreadPool(Workers::daemon);
    private final Semaphore freeHelpers;

    Workers(int cores, long backlogBytes) {
        this.cores = cores;
        this.backlog = new Turn.Backlog(backlogBytes);
        this.readers = Executors.newFixedThreadPool(cores, Workers::daemon);
        // On one core a helper could only find the cache cold.
        this.freeHelpers = new Semaphore(cores == 1 ? 0 : cores);
    }

    static Workers ofThisMachine() {
        Runtime machine = Runtime.getRuntime();
        long cores = Math.min(machine.availableProcessors(), machine.maxMemory() / HEAP_FOR_A_CORE);
        return new Workers((int) Math.max(1, cores), Math.min(machine.maxMemory() / 16, LARGEST_BACKLOG));
    }

    /** Works on several inputs at once, and plays their turns here in order. The first failure in that order ends it. */
    <T> void forEach(List<T> inputs, BiConsumer<T, Turn> work) throws IOException {
        Deque<Turn> started = new ArrayDeque<>();
        Iterator<T> rest = inputs.iterator();
        while (rest.hasNext() || !started.isEmpty()) {
            while (rest.hasNext() && started.size() < INPUTS_FOR_A_CORE * cores) {
                T input = rest.next();
                Turn turn = new Turn(backlog);
                started.add(turn);
                readers.execute(() -> turn.take(own -> work.accept(input, own)));
            }
            started.pop().play();
        }
    }

    /**
     * Has a helper take the turn, or takes it here if none is free. It is never queued: the helpers ahead of it might be
     * waiting for it to be played.
     */
    void share(Turn turn, Consumer<Turn> work) {
        if (!freeHelpers.tryAcquire()) {
            turn.take(work);
            return;
        }
        try {
            helpers.execute(() -> {
                turn.take(work);
                freeHelpers.release();
            });
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            // A turn that nobody takes would be waited for without end.
            turn.take(work);
        }
    }

    @Override
    public void close() {
        readers.shutdownNow();
        helpers.shutdownNow();
    }

    /** A thread that waits for standard input cannot be stopped, and must not keep the command alive. */
    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "phrasebook-worker");
        thread.setDaemon(true);
        return thread;
    }
}
