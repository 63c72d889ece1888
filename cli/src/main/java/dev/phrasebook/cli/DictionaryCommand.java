package dev.phrasebook.cli;

import dev.phrasebook.processor.DictionaryDescription;
import dev.phrasebook.processor.DictionaryFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook dictionary}, which dispatches to {@code new}, {@code show} or {@code compare}. */
final class DictionaryCommand implements Command {
    private static final String SIGNATURES = "--signatures";

    private final List<Command> commands = List.of(new DictionaryNew(), new DictionaryShow(), new DictionaryCompare());

    @Override
    public String name() {
        return "dictionary";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Options.command(name(), "Makes, shows and compares content dictionaries.");
        commands.forEach(command -> spec.addSubcommand(command.name(), command.spec()));
        return spec;
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        for (Command command : commands) {
            if (options.hasSubcommand()
                    && options.subcommand().commandSpec().name().equals(command.name())) {
                return command.run(options.subcommand(), console);
            }
        }
        throw Options.misuse(options, "name what to do: new, show or compare");
    }

    static OptionSpec signaturesOption() {
        return Options.repeatable(
                SIGNATURES,
                "FOLDER",
                File.class,
                "Look here for an .sts file that is not beside its dictionary. May be repeated.");
    }

    /** Reads dictionary files, and looks for their signatures in the folders given with {@code --signatures} too. */
    static List<DictionaryDescription> describe(List<Path> files, ParseResult options, Consumer<String> warnings)
            throws IOException {
        List<File> folders = options.matchedOptionValue(SIGNATURES, List.of());
        return DictionaryFiles.describe(
                files, folders.stream().map(File::toPath).toList(), warnings);
    }
}
