package dev.phrasebook.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The thread pools of one run. Each input is read by one thread, which hands batches to helper threads while cores are
 * free. All of them print through an {@link OutputQueue}.
 */
final class Workers implements AutoCloseable {
    private static final String JOBS = "--jobs";

    /** The heap that each core needs. With a small heap on a large machine, not all cores are used. */
    private static final long HEAP_PER_CORE = 8 << 20;

    private static final long LARGEST_BACKLOG = 64 << 20;

    /** How many inputs are scheduled at a time for each core, so that a long input does not hold up short ones. */
    private static final int INPUTS_PER_CORE = 4;

    private final int cores;
    private final OutputQueue.Backlog backlog;
    private final ExecutorService readers;
    private final ExecutorService helpers = Executors.newCachedThreadPool(this::daemon);
    /** The number of busy threads, readers included, at which no further helper is started. */
    private final int mostAtWork;

    private final AtomicInteger atWork = new AtomicInteger();

    /**
     * Allows two threads for each core, since readers often wait. On a single core, a second thread would only evict
     * the cache.
     */
    Workers(int cores, long backlogBytes) {
        this(cores, cores == 1 ? 1 : 2 * cores, backlogBytes);
    }

    Workers(int cores, int mostAtWork, long backlogBytes) {
        this.cores = cores;
        this.mostAtWork = mostAtWork;
        this.backlog = new OutputQueue.Backlog(backlogBytes);
        this.readers = Executors.newFixedThreadPool(cores, this::daemon);
    }

    static OptionSpec option() {
        return OptionSpec.builder(JOBS)
                .paramLabel("N")
                .type(Integer.class)
                .description("Use at most so many cores. Default: all.")
                .build();
    }

    /** Returns workers for as many cores as the machine, the heap and {@code --jobs} allow. */
    static Workers of(ParseResult options) {
        int jobs = jobs(options);
        Runtime machine = Runtime.getRuntime();
        int cores = (int) Math.max(1, Math.min(machine.availableProcessors(), machine.maxMemory() / HEAP_PER_CORE));
        long backlogBytes = Math.min(machine.maxMemory() / 16, LARGEST_BACKLOG);
        return jobs < machine.availableProcessors()
                ? new Workers(Math.min(jobs, cores), jobs, backlogBytes)
                : new Workers(cores, backlogBytes);
    }

    private static int jobs(ParseResult options) {
        int jobs = options.matchedOptionValue(JOBS, Integer.MAX_VALUE);
        if (jobs < 1) {
            throw Options.misuse(options, JOBS + " must be at least 1");
        }
        return jobs;
    }

    /**
     * Processes the inputs in parallel, and drains their queues in order on this thread. The first failure in that
     * order is thrown, and ends the run.
     */
    <T> void forEach(List<T> inputs, BiConsumer<T, OutputQueue> work) throws IOException {
        Deque<OutputQueue> started = new ArrayDeque<>();
        Iterator<T> rest = inputs.iterator();
        while (rest.hasNext() || !started.isEmpty()) {
            while (rest.hasNext() && started.size() < INPUTS_PER_CORE * cores) {
                T input = rest.next();
                OutputQueue queue = new OutputQueue(backlog);
                started.add(queue);
                readers.execute(() -> {
                    atWork.incrementAndGet();
                    queue.fill(own -> work.accept(input, own));
                    atWork.decrementAndGet();
                });
            }
            started.pop().drain();
        }
    }

    /**
     * Runs a subtask on a helper thread, or on this thread if none is free. It never waits in line for a helper: the
     * busy helpers might be blocked until this very subtask's output has been printed, which would be a deadlock.
     */
    void share(OutputQueue queue, Consumer<OutputQueue> work) {
        if (atWork.getAndUpdate(count -> count < mostAtWork ? count + 1 : count) >= mostAtWork) {
            queue.fill(work);
            return;
        }
        try {
            helpers.execute(() -> {
                queue.fill(work);
                atWork.decrementAndGet();
            });
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            atWork.decrementAndGet();
            // The queue must be filled, or the main thread would wait for it forever.
            queue.fill(work);
        }
    }

    @Override
    public void close() {
        readers.shutdownNow();
        helpers.shutdownNow();
    }

    /**
     * Creates a daemon thread. One that blocks on standard input cannot be stopped, and must not keep the JVM alive.
     */
    private Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "phrasebook-worker");
        thread.setDaemon(true);
        // The pool itself can run out of memory. The command then says so, with no stack trace.
        thread.setUncaughtExceptionHandler((failed, thrown) -> backlog.fail(thrown));
        return thread;
    }
}
