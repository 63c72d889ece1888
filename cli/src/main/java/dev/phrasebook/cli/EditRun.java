package dev.phrasebook.cli;

import dev.phrasebook.EditSummary;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.PlacedFormula;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * One run of {@code edit}. Documents are edited in parallel. A file with a bad formula is reported, and the other files
 * are still edited.
 */
final class EditRun {
    private final ParseResult options;
    private final ReadingSetup reading;
    private final Console console;
    private final Messages messages;

    /** The number of replaced terms. Only the main thread updates this and {@link #files}. */
    private long terms;

    private long files;

    EditRun(ParseResult options, ReadingSetup reading, Console console) {
        this.options = options;
        this.reading = reading;
        this.console = console;
        this.messages = new Messages(console);
    }

    /**
     * Writes the edited documents in order to standard output, or one document to a file. After a failure that file
     * stays as it was.
     */
    void into(@Nullable Path file, List<Input> inputs, Progress progress) throws IOException {
        try (Destination destination = Destination.of(file, console);
                Workers workers = Workers.of(options)) {
            workers.forEach(
                    inputs,
                    (input, queue) -> edit(
                                    input, queue, progress, BatchWriter.queuedStream(() -> queue, destination.stream()))
                            .ifPresent(summary -> queue.add(0, () -> count(summary))));
            if (messages.status() == Main.DONE) {
                destination.commit();
            }
        }
    }

    /** Overwrites each input in which a formula changed. */
    void inPlace(List<Input> inputs, Progress progress) throws IOException {
        try (Workers workers = Workers.of(options)) {
            workers.forEach(distinctFiles(inputs), (input, queue) -> {
                PendingFile pending = new PendingFile(Path.of(input.name()), console);
                Optional<EditSummary> changed =
                        edit(input, queue, progress, pending).filter(summary -> summary.changedFormulas() > 0);
                // The main thread writes the file, since a worker may be interrupted halfway.
                queue.add(pending.bytesInMemory(), () -> {
                    try (pending) {
                        if (changed.isPresent()) {
                            pending.commit();
                            count(changed.get());
                        }
                    } catch (IOException e) {
                        messages.fail("phrasebook: " + e.getMessage());
                    }
                });
            });
        }
    }

    /** Prints how many terms and files were changed, and returns the exit status. */
    int finish() {
        if (terms == 0 && messages.status() == Main.DONE) {
            reading.hintAtSbmlSymbols(reading.patternsOfRules());
        }
        console.report("replaced " + counted(terms, "term") + " in " + counted(files, "file"));
        return messages.status();
    }

    /** Edits one document. If that fails, queues the message and returns nothing. */
    private Optional<EditSummary> edit(Input input, OutputQueue queue, Progress progress, OutputStream out) {
        Phrasebook phrasebook = reading.builder()
                .onWarning(warning -> queue.addMessage(() -> messages.warn(warning)))
                .build();
        try (InputStream in = progress.open(input)) {
            return Optional.of(phrasebook.edit(in, input.name(), PlacedFormula::expr, out));
        } catch (PhrasebookException | IOException e) {
            queue.addMessage(() -> messages.fail(String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    private void count(EditSummary summary) {
        terms += summary.replacedTerms();
        files += summary.changedFormulas() > 0 ? 1 : 0;
    }

    /** Drops inputs that are the same file as an earlier one, by name or by a link, so that none is edited twice. */
    private static List<Input> distinctFiles(List<Input> inputs) throws IOException {
        Set<Object> seen = new HashSet<>();
        List<Input> distinct = new ArrayList<>();
        for (Input input : inputs) {
            Path file = input.file().orElse(null);
            Object key = file == null
                    ? null
                    : Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            if (file == null || seen.add(key == null ? file.toRealPath() : key)) {
                distinct.add(input);
            }
        }
        return distinct;
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
