package dev.phrasebook.cli;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.ContentDictionary;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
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
        AtomicBoolean found = new AtomicBoolean();
        Consumer<String> findings = message -> {
            found.set(true);
            console.report(message);
        };
        List<ContentDictionary> dictionaries = new ArrayList<>(DictionaryOption.load(options, console));
        dictionaries.addAll(DictionaryOption.byFileName(options, dictionaries));
        List<Input> inputs = Input.all(options, console, null);
        Set<String> unknownSymbols = new HashSet<>();
        long formulas = 0;
        try (Progress progress = new Progress(console, inputs.size(), false)) {
            for (Input input : inputs) {
                Phrasebook.Builder builder = Options.reading(options, input)
                        .onWarning(console::warn)
                        .keepGoing(failure -> findings.accept(String.valueOf(failure.getMessage())));
                dictionaries.forEach(builder::dictionary);
                try (InputStream in = progress.open(input)) {
                    formulas += builder.build().check(in, input.name(), finding -> {
                        // The library says so once for each input, and a folder has many.
                        if (!finding.message().startsWith("unknown symbol ") || unknownSymbols.add(finding.message())) {
                            findings.accept(finding.toString());
                        }
                    });
                }
            }
        }
        if (formulas == 0) {
            throw Input.noFormula(options, inputs);
        }
        return found.get() ? Main.BAD_INPUT : Main.DONE;
    }
}
