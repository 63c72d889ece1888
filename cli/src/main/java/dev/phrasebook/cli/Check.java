package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.ContentDictionary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook check}, which reports unknown and misused symbols. */
final class Check implements Command {
    @Override
    public String name() {
        return "check";
    }

    @Override
    public CommandSpec spec() {
        return Options.addReadingOptions(
                Options.command(name(), "Reports unknown symbols, and wrong arities, roles, sorts and parts."));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        ReadingSetup reading = new ReadingSetup(options, console);
        List<ContentDictionary> aliases = DictionaryOption.byFileName(options, reading.dictionaries());
        List<Input> inputs = Input.all(options, console, null);
        Messages messages = new Messages(console);
        AtomicLong formulas = new AtomicLong();
        try (Progress progress = new Progress(console, inputs.size(), false);
                Workers workers = Workers.of(options)) {
            workers.forEach(inputs, (input, queue) -> {
                Phrasebook.Builder builder = reading.builder(input)
                        .onWarning(warning -> queue.addMessage(() -> messages.warn(warning)))
                        .keepGoing(failure -> queue.addMessage(() -> messages.fail(failure)));
                aliases.forEach(builder::dictionary);
                formulas.addAndGet(check(
                        input,
                        builder.onReading(progress.listenerFor(queue)).build(),
                        finding -> queue.addMessage(() -> report(finding, messages))));
            });
        }
        if (formulas.get() == 0) {
            throw Input.noFormula(options, inputs);
        }
        return messages.status();
    }

    private static long check(Input input, Phrasebook phrasebook, Consumer<Diagnostic> findings) {
        if (input.file().isPresent()) {
            return phrasebook.check(input.file().get(), findings);
        }
        try (InputStream in = input.open()) {
            return phrasebook.check(in, input.name(), findings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reports a finding. An unknown symbol is reported once for the run, where the library does so for each input. */
    private static void report(Diagnostic finding, Messages messages) {
        if (!finding.message().startsWith("unknown symbol ") || messages.isNew(finding)) {
            messages.fail(finding.toString());
        }
    }
}
