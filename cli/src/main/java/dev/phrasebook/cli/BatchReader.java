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

/** Reads the inputs of a command on every core, and has their formulas handled in batches, each in its turn. */
final class BatchReader {
    /** A batch ends when it holds about this much, so that it is handled while it is still in the processor's cache. */
    private static final int BYTES_IN_BATCH = 128 * 1024;

    /** What a command does with the formulas of one batch, on any thread. */
    interface Handler extends AutoCloseable {
        /** The result's warnings have been reported, and its failure has not. It can have one only when keeping going. */
        void handle(FormulaResult result);

        /** Passes on what has been made, even after a failure. */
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

    /** Reads every input, with builders that the command may have added to. It is an error if none holds a formula. */
    void read(List<Input> inputs, Progress progress, Function<Input, Phrasebook.Builder> builders) throws IOException {
        readAny(inputs, progress, builders);
        if (!foundAny.get()) {
            throw Input.noFormula(options, inputs);
        }
    }

    /** As {@link #read}, where no formula at all is no error. */
    void readAny(List<Input> inputs, Progress progress, Function<Input, Phrasebook.Builder> builders)
            throws IOException {
        try (Workers workers = Workers.of(options)) {
            workers.forEach(
                    inputs, (input, queue) -> new Cutter(workers, queue).read(input, progress, builders.apply(input)));
        }
    }

    /** Cuts one input into batches. Messages travel among the formulas, and so keep their place. */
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
                // With nothing left to read, this thread is the one that is free.
                cut(OutputQueue::fill);
            }
        }

        /** Before a pipe makes the reader wait, what it has read goes out, so that a slow source is answered at once. */
        private InputStream flushingBeforeWait(InputStream pipe) {
            return new FilterInputStream(pipe) {
                @Override
                public int read(byte[] target, int from, int length) throws IOException {
                    if (mayWait()) {
                        cut(workers::share);
                    }
                    return in.read(target, from, length);
                }

                /** A pipe that was opened by its name cannot tell. */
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
