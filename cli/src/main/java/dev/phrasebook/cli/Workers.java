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

/** The threads of one run. Each input has one of its own, which hands parts of its work to cores that are free. */
final class Workers implements AutoCloseable {
    private static final String JOBS = "--jobs";

    /** A small heap on a large machine gets fewer threads than cores. */
    private static final long HEAP_PER_CORE = 8 << 20;

    private static final long LARGEST_BACKLOG = 64 << 20;

    /** More inputs than threads are under way, so that a long one does not hold up short ones. */
    private static final int INPUTS_PER_CORE = 4;

    private final int cores;
    private final OutputQueue.Backlog backlog;
    private final ExecutorService readers;
    private final ExecutorService helpers = Executors.newCachedThreadPool(this::daemon);
    private final int mostAtWork;
    private final AtomicInteger atWork = new AtomicInteger();

    /** Allows two threads for each core, since readers often wait. On a single core, a second thread would only evict the cache. */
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

    /** As many as the machine has room for, or as {@code --jobs} allows. */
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

    /** Works on several inputs at once, and plays their turns here in order. The first failure in that order ends it. */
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
     * Has a helper take the turn, or takes it here if none is free. It is never queued: the helpers ahead of it might be
     * waiting for it to be played.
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
            // A turn that nobody takes would be waited for without end.
            queue.fill(work);
        }
    }

    @Override
    public void close() {
        readers.shutdownNow();
        helpers.shutdownNow();
    }

    /** A thread that waits for standard input cannot be stopped, and must not keep the command alive. */
    private Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "phrasebook-worker");
        thread.setDaemon(true);
        // The pool itself can run out of memory. The command then says so, with no stack trace.
        thread.setUncaughtExceptionHandler((failed, thrown) -> backlog.fail(thrown));
        return thread;
    }
}
