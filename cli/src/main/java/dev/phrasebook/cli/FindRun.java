package dev.phrasebook.cli;

import dev.phrasebook.Format;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.rewrite.Pattern;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import picocli.CommandLine.ParseResult;

/** One run of {@code find}. As with grep, a file that cannot be read is reported, and the search goes on. */
final class FindRun {
    private final ParseResult options;
    private final ReadingSetup reading;
    private final Pattern<?> pattern;
    private final Console console;
    private final Messages messages;
    private final AtomicBoolean foundAny = new AtomicBoolean();

    FindRun(ParseResult options, ReadingSetup reading, Pattern<?> pattern, Console console) {
        this.options = options;
        this.reading = reading;
        this.pattern = pattern;
        this.console = console;
        this.messages = new Messages(console);
    }

    /** Prints a line for each match, with the term in the first of the formats that can express it. */
    void list(List<Input> inputs, Progress progress, List<Format> formats) throws IOException {
        new BatchReader(
                        options,
                        messages,
                        /* labelled= */ true,
                        /* keepsGoing= */ true,
                        queue -> new Lister(queue, formats))
                .readAny(inputs, progress, this::builder);
    }

    /** Prints the number of matches in each input. In an archive, each entry with a match gets its own line. */
    void count(List<Input> inputs, Progress progress) throws IOException {
        try (Workers workers = Workers.of(options)) {
            workers.forEach(inputs, (input, queue) -> {
                Map<String, Long> counts = new LinkedHashMap<>();
                Phrasebook reader = builder(input)
                        .enclosingElements(false)
                        .onReading(progress.listenerFor(queue))
                        .onWarning(warning -> queue.addMessage(() -> messages.warn(warning)))
                        .build();
                input.forEachResult(reader, UnaryOperator.identity(), result -> {
                    result.warnings().forEach(warning -> queue.addMessage(() -> messages.warn(warning)));
                    if (isMatch(result, queue)) {
                        counts.merge(result.position().source(), 1L, Long::sum);
                    }
                });
                (counts.isEmpty() ? Map.of(input.name(), 0L) : counts)
                        .forEach((file, count) -> queue.addMessage(() -> console.print(file + ":" + count + "\n")));
            });
        }
    }

    /** Adds a hint if nothing matched, and returns the status. */
    int finish() {
        if (!foundAny.get()) {
            reading.hintAtSbmlSymbols(List.of(pattern));
        }
        return foundAny.get() ? messages.status() : Main.BAD_INPUT;
    }

    private Phrasebook.Builder builder(Input input) {
        return reading.builder(input).find(pattern);
    }

    /** Whether the result is a match and not a failure. A failure is reported here. */
    private boolean isMatch(FormulaResult result, OutputQueue queue) {
        result.failure()
                .ifPresentOrElse(
                        failure -> queue.addMessage(() -> messages.fail(failure)), () -> foundAny.lazySet(true));
        return result.failure().isEmpty();
    }

    /** Formats the matches of one batch, and queues them for printing. */
    private final class Lister implements BatchReader.Handler {
        private final OutputQueue queue;
        private final MatchLines lines;

        Lister(OutputQueue queue, List<Format> formats) {
            this.queue = queue;
            this.lines = new MatchLines(formats, reading.builder());
        }

        @Override
        public void handle(FormulaResult result) {
            try {
                if (isMatch(result, queue)) {
                    lines.add(result);
                }
            } catch (PhrasebookException unwritable) {
                queue.addMessage(() -> messages.fail(unwritable));
            }
        }

        @Override
        public void close() {
            lines.warnings().forEach(warning -> queue.addMessage(() -> messages.warnOnce(warning)));
            String text = lines.text();
            queue.add(text.length(), () -> console.print(text));
        }
    }
}
