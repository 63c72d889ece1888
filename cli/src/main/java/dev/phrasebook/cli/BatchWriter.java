package dev.phrasebook.cli;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Format;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Encodes batches of formulas on a worker thread. It has its own {@link FormulaWriter}, whose bytes and messages go to
 * the {@link OutputQueue} of the current batch.
 */
final class BatchWriter implements BatchReader.Handler {
    private final FormulaWriter writer;
    private final BiConsumer<FormulaResult, FormulaWriter> write;
    private @Nullable OutputQueue queue;

    /**
     * Creates a writer. Call {@link #writingTo} before each batch.
     *
     * @param phrasebooks makes a phrasebook that does not print its messages, but passes the action that prints each to
     *     the given consumer
     */
    BatchWriter(
            OutputStream out,
            Format format,
            Function<Consumer<Runnable>, Phrasebook> phrasebooks,
            BiConsumer<FormulaResult, FormulaWriter> write) {
        this.write = write;
        this.writer = phrasebooks
                .apply(message -> requireNonNull(queue).addMessage(message::run))
                .writer(queuedStream(() -> requireNonNull(queue), out), format);
    }

    /** Returns a stream whose bytes are queued, and reach {@code out} when the queue is drained. */
    static OutputStream queuedStream(Supplier<OutputQueue> queue, OutputStream out) {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                byte[] copy = Arrays.copyOfRange(bytes, from, from + length);
                queue.get().add(length, () -> Console.write(copy, out));
            }
        };
    }

    BatchWriter writingTo(OutputQueue next) {
        queue = next;
        return this;
    }

    @Override
    public void handle(FormulaResult result) {
        write.accept(result, writer);
    }

    @Override
    public void close() {
        writer.flush();
    }
}
