package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.Phrasebook;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.ParseResult;

/**
 * Reads a command's inputs in parallel, cuts their formulas into batches, and has a {@link Handler} process each batch
 * on a free core. Each batch has its own {@link OutputQueue}, so the output keeps the order of the input.
 */
final class BatchReader {
    /** The memory at which a batch is cut off, so that it is handled while it is still in the processor's cache. */
    private static final int BYTES_IN_BATCH = 128 * 1024;

    /** Processes the formulas of one batch. It may be called on any thread. */
    interface Handler extends AutoCloseable {
        /**
         * Processes one result. Its warnings have been reported already, but its failure has not. A failed result
         * arrives only if the run keeps going after failures.
         */
        void handle(FormulaResult result);

        /** Queues the output of the batch. It is called even after a failure. */
        @Override
        default void close() {}
    }

    private final ParseResult options;
    private final boolean keepsGoing;
    private final Messages messages;
    private final boolean labelled;
    private final Function<OutputQueue, Handler> handlers;
    private final AtomicBoolean foundAny = new AtomicBoolean();

    BatchReader(
            ParseResult options,
            Messages messages,
            boolean labelled,
            boolean keepsGoing,
            Function<OutputQueue, Handler> handlers) {
        this.options = options;
        this.keepsGoing = keepsGoing;
        this.messages = messages;
        this.labelled = labelled;
        this.handlers = handlers;
    }

    /**
     * Reads all inputs.
     *
     * @param builders gives the settings with which each input is read
     * @throws IOException if no input has a formula, or the output cannot be written
     */
    void read(List<Input> inputs, Progress progress, Function<Input, Phrasebook.Builder> builders) throws IOException {
        readAny(inputs, progress, builders);
        if (!foundAny.get()) {
            throw Input.noFormula(options, inputs);
        }
    }

    /** Like {@link #read}, but finding no formula is not an error. */
    void readAny(List<Input> inputs, Progress progress, Function<Input, Phrasebook.Builder> builders)
            throws IOException {
        try (Workers workers = Workers.of(options)) {
            workers.forEach(
                    inputs, (input, queue) -> new Cutter(workers, queue).read(input, progress, builders.apply(input)));
        }
    }

    /** Cuts one input into batches. Warnings go into the batches too, so that they stay in order with the formulas. */
    private final class Cutter {
        private final Workers workers;
        private final OutputQueue queue;
        private List<BiConsumer<Handler, OutputQueue>> steps = new ArrayList<>();
        private long bytesHeld;

        Cutter(Workers workers, OutputQueue queue) {
            this.workers = workers;
            this.queue = queue;
        }

        void read(Input input, Progress progress, Phrasebook.Builder builder) {
            Phrasebook reader = builder.enclosingElements(labelled)
                    .onReading(progress.listenerFor(queue))
                    .onWarning(
                            warning -> add((handler, own) -> queueWarning(warning, own), OutputQueue.BYTES_PER_MESSAGE))
                    .build();
            try {
                input.forEachResult(reader, this::flushingBeforeWait, this::addResult);
            } finally {
                // This thread has nothing more to read, so it handles the last batch itself.
                cut(OutputQueue::fill);
            }
        }

        /**
         * Wraps a pipe so that the current batch is sent off before a read that may block. Formulas from a slow source
         * are thus answered at once.
         */
        private InputStream flushingBeforeWait(InputStream pipe) {
            return new FilterInputStream(pipe) {
                @Override
                public int read(byte[] target, int from, int length) throws IOException {
                    if (mayWait()) {
                        cut(workers::share);
                    }
                    return in.read(target, from, length);
                }

                /**
                 * Whether a read may block. A pipe that was opened as a file throws from available(), so assume it may.
                 */
                private boolean mayWait() {
                    try {
                        return in.available() == 0;
                    } catch (IOException illegalSeek) {
                        return true;
                    }
                }
            };
        }

        private void addResult(FormulaResult result) {
            for (Diagnostic warning : result.warnings()) {
                add((handler, own) -> queueWarning(warning, own), 0);
            }
            if (result.failure().isPresent() && !keepsGoing) {
                throw result.failure().get();
            }
            foundAny.lazySet(true);
            add((handler, own) -> handler.handle(result), result.footprint());
        }

        private void queueWarning(Diagnostic warning, OutputQueue own) {
            own.addMessage(() -> messages.warn(warning));
        }

        private void add(BiConsumer<Handler, OutputQueue> step, long bytes) {
            steps.add(step);
            bytesHeld += bytes;
            if (bytesHeld >= BYTES_IN_BATCH) {
                cut(workers::share);
            }
        }

        /** Ends the current batch, reserves its place in the output, and has the executor process it. */
        private void cut(BiConsumer<OutputQueue, Consumer<OutputQueue>> executor) {
            if (steps.isEmpty()) {
                return;
            }
            List<BiConsumer<Handler, OutputQueue>> batch = steps;
            OutputQueue nested = queue.addNested(bytesHeld);
            steps = new ArrayList<>();
            bytesHeld = 0;

            executor.accept(nested, own -> {
                try (Handler handler = handlers.apply(own)) {
                    batch.forEach(step -> step.accept(handler, own));
                }
            });
        }
    }
}
