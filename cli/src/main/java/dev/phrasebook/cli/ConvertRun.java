package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.ParseResult;

/**
 * Reads the inputs of {@code convert} and writes their formulas in the target format, in parallel where the format
 * allows. {@link Convert} has checked the options, listed the inputs and opened the output.
 */
final class ConvertRun {
    private final ParseResult options;
    private final ReadingSetup reading;
    private final DerivativeOption derivatives;
    private final Format format;
    private final Messages messages;
    private final boolean labelled;

    ConvertRun(ParseResult options, ReadingSetup reading, Format format, Messages messages) {
        this.options = options;
        this.reading = reading;
        this.derivatives = DerivativeOption.of(options);
        this.format = format;
        this.messages = messages;
        this.labelled = format == Format.HTML || Options.isSet(options, "--label");
    }

    /**
     * Writes every formula of the inputs. After a failure the earlier formulas are still written, but an HTML page or a
     * Java class is left unfinished.
     */
    void convert(List<Input> inputs, Progress progress, OutputStream out) throws IOException {
        if (format == Format.HTML || format == Format.JAVA) {
            writeAsOneDocument(inputs, progress, out);
        } else if (warnsOnlyOfOmissions()) {
            // Such a writer warns only once, and a thread gets its batches in any order. With a new writer for each
            // batch, the warning is reported at its first place in the input.
            read(inputs, progress, queue -> encoder(out).writingTo(queue));
        } else {
            ThreadLocal<BatchWriter> encoders = ThreadLocal.withInitial(() -> encoder(out));
            read(inputs, progress, queue -> encoders.get().writingTo(queue));
        }
    }

    /** Copies each input with its formulas replaced, for {@code --embed}. It runs on the main thread. */
    void embed(List<Input> inputs, Progress progress, OutputStream out) throws IOException {
        Phrasebook phrasebook = reporting(Runnable::run);
        long formulas = 0;
        for (Input input : inputs) {
            try (InputStream in = progress.open(input)) {
                formulas += phrasebook.embed(in, input.name(), format, out);
            }
        }
        if (formulas == 0) {
            throw Input.noFormula(options, inputs);
        }
    }

    /** Writes an HTML page or a Java class. That takes one writer for all formulas, so it runs on the main thread. */
    private void writeAsOneDocument(List<Input> inputs, Progress progress, OutputStream out) throws IOException {
        FormulaWriter writer = reporting(Runnable::run).writer(out, format);
        try {
            read(inputs, progress, queue -> new BatchReader.Handler() {
                @Override
                public void handle(FormulaResult result) {
                    // The memory of the result was counted when its batch was queued.
                    queue.add(0, () -> write(result, writer));
                }

                @Override
                public void close() {
                    queue.add(0, writer::flush);
                }
            });
        } catch (PhrasebookException e) {
            writer.flush();
            throw e;
        }
        writer.close();
    }

    /** Returns a writer for a format in which each formula stands alone, so that any thread can encode a batch. */
    private BatchWriter encoder(OutputStream out) {
        return new BatchWriter(out, format, this::reporting, this::write);
    }

    private void read(List<Input> inputs, Progress progress, Function<OutputQueue, BatchReader.Handler> handlers)
            throws IOException {
        new BatchReader(options, messages, labelled, Options.isSet(options, "--keep-going"), handlers)
                .read(inputs, progress, input -> configured(reading.builder(input)));
    }

    private void write(FormulaResult result, FormulaWriter writer) {
        if (labelled) {
            writer.writeLabelledResult(result);
        } else {
            writer.writeResult(result);
        }
    }

    /**
     * Returns a phrasebook that passes the printing of each message to {@code when}, which runs it at once or later.
     */
    private Phrasebook reporting(Consumer<Runnable> when) {
        Phrasebook.Builder builder =
                configured(reading.builder()).onWarning(warning -> when.accept(() -> warn(warning)));
        if (Options.isSet(options, "--keep-going")) {
            builder.keepGoing(failure -> when.accept(() -> messages.fail(failure)));
        }
        return builder.build();
    }

    /** Reports a writer's warning. Every batch has its own writer, so repeated warnings of omissions are dropped. */
    private void warn(Diagnostic warning) {
        if (!warnsOnlyOfOmissions() || messages.isNew(warning)) {
            messages.warn(warning);
        }
    }

    /**
     * Whether every warning of the writer is about something that the format drops, so that once in a run is enough.
     * With {@code --embed} the writer also passes on the reader's warnings, each of which must be shown.
     */
    private boolean warnsOnlyOfOmissions() {
        return EnumSet.of(
                                Format.INFIX,
                                Format.SBML_INFIX,
                                Format.LATEX,
                                Format.PRESENTATION,
                                Format.SBML,
                                Format.CELLML)
                        .contains(format)
                && !Options.isSet(options, "--embed");
    }

    private Phrasebook.Builder configured(Phrasebook.Builder builder) {
        // HTML keeps presentation markup, since a formula that has nothing else would be shown as a bare name.
        boolean strip = Options.isSet(options, "--strip-annotations");
        return derivatives
                .addTo(builder)
                .pretty(Options.isSet(options, "--pretty"))
                .share(Options.isSet(options, "--share"))
                .stripAnnotations(strip)
                .keepPresentation(!strip && format == Format.HTML);
    }
}
