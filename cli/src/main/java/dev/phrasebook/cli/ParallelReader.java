package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.HostElement;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.PlacedFormula;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads several inputs at once, ahead of the thread that writes, and hands over what they hold in input
 * order. Each reader may be only a few batches ahead, so memory stays bounded.
 */
final class ParallelReader {
    private static final int NODES_IN_BATCH = 8_000;
    private static final int CHARACTERS_A_NODE = 64;
    private static final int BATCHES_AHEAD = 4;

    /** What the writing thread is given. */
    interface Receiver {
        void formula(PlacedFormula formula);

        void warning(Diagnostic warning);

        /** A failure after which reading has gone on. */
        void failure(PhrasebookException failure);

        /** Nothing more is ready for the moment. */
        void pause();
    }

    /** Reads one input, and reports its warnings and failures to the given receiver. */
    interface Setup {
        Stream<PlacedFormula> formulasIn(Input input, InputStream in, Receiver receiver);
    }

    private ParallelReader() {}

    /** Throws here what ends the reading of an input, when its turn has come. */
    static void read(List<Input> inputs, Progress progress, Setup setup, Receiver receiver) {
        int threads = Math.max(1, Math.min(inputs.size(), Runtime.getRuntime().availableProcessors()));
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "phrasebook-reader");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Task> running = new ArrayDeque<>();
            Iterator<Input> waiting = inputs.iterator();
            while (waiting.hasNext() || !running.isEmpty()) {
                while (waiting.hasNext() && running.size() < 2 * threads) {
                    running.add(new Task(waiting.next(), progress, setup));
                    pool.execute(running.getLast());
                }
                running.pop().deliverTo(receiver);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Events are formulas, warnings and failures. What ended the reading comes with the last batch. */
    private record Batch(
            List<Object> events,
            boolean last,
            boolean inputStalls,
            @Nullable Throwable fatal) {}

    private static final class Task implements Runnable, Receiver {
        private final Input input;
        private final Progress progress;
        private final Setup setup;
        private final BlockingQueue<Batch> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
        private List<Object> events = new ArrayList<>();
        private long nodes;

        Task(Input input, Progress progress, Setup setup) {
            this.input = input;
            this.progress = progress;
            this.setup = setup;
        }

        @Override
        public void run() {
            Throwable fatal = null;
            try (InputStream in = pausing(progress.open(input));
                    Stream<PlacedFormula> formulas = setup.formulasIn(input, in, this)) {
                formulas.forEach(this::formula);
            } catch (IOException | RuntimeException | Error e) {
                fatal = e;
            }
            hand(new Batch(events, true, false, fatal));
        }

        /** Before a pipe makes the reader wait, what it has read goes out, so that a slow source is answered at once. */
        private InputStream pausing(InputStream stream) {
            return !input.name().equals("<stdin>")
                    ? stream
                    : new FilterInputStream(stream) {
                        @Override
                        public int read(byte[] target, int from, int length) throws IOException {
                            if (in.available() == 0) {
                                pause();
                            }
                            return in.read(target, from, length);
                        }
                    };
        }

        @Override
        public void formula(PlacedFormula formula) {
            // A batch also holds the tags around its formulas.
            long characters = 0;
            for (HostElement element : formula.enclosing()) {
                characters += element.attributes().stream()
                                .mapToLong(attribute ->
                                        CHARACTERS_A_NODE + attribute.value().length())
                                .sum()
                        + CHARACTERS_A_NODE;
            }
            add(formula, formula.expr().size() + characters / CHARACTERS_A_NODE);
        }

        @Override
        public void warning(Diagnostic warning) {
            add(warning, 1);
        }

        @Override
        public void failure(PhrasebookException failure) {
            add(failure, 1);
        }

        @Override
        public void pause() {
            hand(new Batch(events, false, true, null));
        }

        private void add(Object event, long size) {
            events.add(event);
            nodes += size;
            if (nodes >= NODES_IN_BATCH) {
                hand(new Batch(events, false, false, null));
            }
        }

        private void hand(Batch batch) {
            events = new ArrayList<>();
            nodes = 0;
            try {
                batches.put(batch);
            } catch (InterruptedException runEnded) {
                Thread.currentThread().interrupt();
            }
        }

        void deliverTo(Receiver receiver) throws InterruptedException {
            Batch batch;
            do {
                batch = batches.take();
                for (Object event : batch.events()) {
                    if (event instanceof PlacedFormula formula) {
                        receiver.formula(formula);
                    } else if (event instanceof Diagnostic warning) {
                        receiver.warning(warning);
                    } else {
                        receiver.failure((PhrasebookException) event);
                    }
                }
                if (batch.inputStalls()) {
                    receiver.pause();
                }
            } while (!batch.last());
            Throwable fatal = batch.fatal();
            if (fatal instanceof Error error) {
                throw error;
            }
            if (fatal != null) {
                throw fatal instanceof IOException cause ? new UncheckedIOException(cause) : (RuntimeException) fatal;
            }
        }
    }
}
