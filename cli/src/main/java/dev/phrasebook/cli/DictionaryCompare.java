package dev.phrasebook.cli;

import dev.phrasebook.processor.DictionaryDescription;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook dictionary compare}, which prints the {@link DictionaryChanges} between two files. */
final class DictionaryCompare implements Command {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public CommandSpec spec() {
        return Options.command(
                        name(),
                        "Lists what a new version of a dictionary changes. The status is 1 if a program or a stored formula could break.")
                .addOption(DictionaryCommand.signaturesOption())
                .addPositional(version(0, "OLD", "The earlier dictionary (.ocd) or group (.cdg)."))
                .addPositional(version(1, "NEW", "The later one."));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        List<DictionaryChanges.Change> changes =
                DictionaryChanges.between(read(0, options, console), read(1, options, console));
        console.print(changes.stream().map(change -> change + "\n").collect(Collectors.joining()));
        return changes.stream().anyMatch(DictionaryChanges.Change::canBreak) ? Main.BAD_INPUT : Main.DONE;
    }

    private static PositionalParamSpec version(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .index(String.valueOf(index))
                .paramLabel(label)
                .required(true)
                .type(File.class)
                .description(description)
                .build();
    }

    private static List<DictionaryDescription> read(int index, ParseResult options, Console console)
            throws IOException {
        Path file = options.matchedPositionalValue(index, new File("")).toPath();
        return DictionaryCommand.describe(List.of(file), options, DictionaryOption.warningsTo(console));
    }
}
