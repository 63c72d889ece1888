package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.ContentDictionary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code phrasebook check} */
final class Check implements Command {
    @Override
    public String name() {
        return "check";
    }

    @Override
    public CommandSpec spec() {
        return Options.addReadingOptions(
                Options.command(name(), "Reports unknown symbols, and wrong arities, roles, sorts and parts.")
                        .addOption(DictionaryOption.spec()));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        List<ContentDictionary> dictionaries = new ArrayList<>(DictionaryOption.load(options, console));
        dictionaries.addAll(DictionaryOption.byFileName(options, dictionaries));
        List<Input> inputs = Input.all(options, console, null);
        Messages messages = new Messages(console);
        AtomicLong formulas = new AtomicLong();
        try (Progress progress = new Progress(console, inputs.size(), false);
                Workers workers = Workers.ofThisMachine()) {
            workers.forEach(inputs, (input, turn) -> {
                Phrasebook.Builder builder = Options.reading(options, input)
                        .onWarning(warning -> turn.say(() -> messages.warn(warning)))
                        .keepGoing(failure -> turn.say(() -> messages.fail(failure)));
                dictionaries.forEach(builder::dictionary);
                try (InputStream in = progress.open(input)) {
                    formulas.addAndGet(builder.build()
                            .check(in, input.name(), finding -> turn.say(() -> report(finding, messages))));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
        if (formulas.get() == 0) {
            throw Input.noFormula(options, inputs);
        }
        return messages.status();
    }

    /** The library names an unknown symbol once for each input, and a folder has many. */
    private static void report(Diagnostic finding, Messages messages) {
        if (!finding.message().startsWith("unknown symbol ") || messages.isNew(finding)) {
            messages.fail(finding.toString());
        }
    }
}
