package dev.phrasebook.cli;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.PlacedFormula;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/** Reads the inputs of a command on every core, and has their formulas handled in batches, each in its turn. */
final class Batches {
    /** A batch ends when it holds about this much, so that it is handled while it is still in the processor's cache. */
    private static final int BYTES_IN_BATCH = 128 * 1024;

    /** How gzip and zip start. Other input that starts so only costs a walk. */
    private static final String PACKED_STARTS = "\037P";

    /** What a command does with the formulas of one batch, on any thread. */
    interface Handler extends AutoCloseable {
        /** A placeholder stands for a formula that could not be read, which has been reported. */
        void handle(PlacedFormula formula, boolean isPlaceholder);

        /** Passes on what has been made, even after a failure. */
        @Override
        default void close() {}
    }

    private final ParseResult options;
    private final Messages messages;
    private final boolean labelled;
    private final Function<Turn, Handler> handlers;
    private final AtomicBoolean foundAny = new AtomicBoolean();

    Batches(ParseResult options, Messages messages, boolean labelled, Function<Turn, Handler> handlers) {
        this.options = options;
        this.messages = messages;
        this.labelled = labelled;
        this.handlers = handlers;
    }

    /** Reads every input, with builders that the command may have added to. It is an error if none holds a formula. */
    void read(List<Input> inputs, Progress progress, Function<Input, Phrasebook.Builder> builders) throws IOException {
        try (Workers workers = Workers.ofThisMachine()) {
            workers.forEach(
                    inputs, (input, turn) -> new Cutter(workers, turn).read(input, progress, builders.apply(input)));
        }
        if (!foundAny.get()) {
            throw Input.noFormula(options, inputs);
        }
    }

    /** Cuts one input into batches. Messages travel among the formulas, and so keep their place. */
    private final class Cutter {
        private final Workers workers;
        private final Turn turn;
        private List<BiConsumer<Handler, Turn>> steps = new ArrayList<>();
        private long bytesHeld;

        /** This stands in for the text of the formulas, since a walk to measure it would slow the reader. */
        private long bytesRead;

        /** The bytes read say nothing of the text if they are compressed, or were all read ahead, as a page's are. */
        private boolean textNeedsWalk;

        private boolean placeholderIsNext;

        Cutter(Workers workers, Turn turn) {
            this.workers = workers;
            this.turn = turn;
        }

        void read(Input input, Progress progress, Phrasebook.Builder builder) {
            builder.onWarning(warning -> addMessage(() -> messages.warn(warning)));
            if (Options.isSet(options, "--keep-going")) {
                builder.keepGoing(failure -> {
                    placeholderIsNext = true;
                    addMessage(() -> messages.fail(failure));
                });
            }
            try (InputStream in = watched(progress.open(input), input.isStandardInput());
                    Stream<PlacedFormula> formulas = input.formulas(builder.build(), in, labelled)) {
                formulas.forEach(this::addFormula);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                // With nothing left to read, this thread is the one that is free.
                cut(Turn::take);
            }
        }

        /** Before a pipe makes the reader wait, what it has read goes out, so that a slow source is answered at once. */
        private InputStream watched(InputStream stream, boolean mayStall) {
            return new FilterInputStream(stream) {
                private boolean isAtStart = true;

                @Override
                public int read(byte[] target, int from, int length) throws IOException {
                    if (mayStall && in.available() == 0) {
                        cut(workers::share);
                    }
                    int count = in.read(target, from, length);
                    bytesRead += Math.max(count, 0);
                    textNeedsWalk |= count < 0 || (isAtStart && count > 0 && PACKED_STARTS.indexOf(target[from]) >= 0);
                    isAtStart = false;
                    return count;
                }
            };
        }

        private void addFormula(PlacedFormula formula) {
            boolean isPlaceholder = placeholderIsNext;
            placeholderIsNext = false;
            foundAny.lazySet(true);
            long bytes = Footprint.withoutText(formula) + (textNeedsWalk ? Footprint.ofText(formula) : 0);
            add((handler, own) -> handler.handle(formula, isPlaceholder), bytes);
        }

        private void addMessage(Turn.Effect message) {
            add((handler, own) -> own.say(message), Turn.BYTES_A_MESSAGE);
        }

        private void add(BiConsumer<Handler, Turn> step, long bytes) {
            steps.add(step);
            bytesHeld += bytes;
            if (Math.max(bytesHeld, bytesRead) >= BYTES_IN_BATCH) {
                cut(workers::share);
            }
        }

        private void cut(BiConsumer<Turn, Consumer<Turn>> taker) {
            if (steps.isEmpty()) {
                return;
            }
            List<BiConsumer<Handler, Turn>> batch = steps;
            Turn inner = turn.inner(Math.max(bytesHeld, bytesRead));
            steps = new ArrayList<>();
            bytesHeld = 0;
            bytesRead = 0;
            taker.accept(inner, own -> {
                try (Handler handler = handlers.apply(own)) {
                    batch.forEach(step -> step.accept(handler, own));
                }
            });
        }
    }
}
