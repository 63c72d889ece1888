package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.processor.DictionaryDescription;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook dictionary show}, which writes a {@link DictionaryPage}. */
final class DictionaryShow implements Command {
    @Override
    public String name() {
        return "show";
    }

    @Override
    public CommandSpec spec() {
        return Options.command(name(), "Writes one HTML page that shows dictionaries to people.")
                .addOption(Options.output())
                .addOption(DictionaryCommand.signaturesOption())
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("FILE")
                        .arity("1..*")
                        .required(true)
                        .type(List.class)
                        .auxiliaryTypes(File.class)
                        .description("Dictionaries (.ocd) and groups (.cdg).")
                        .build());
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        List<Path> files = options.<List<File>>matchedPositionalValue(0, List.of()).stream()
                .map(File::toPath)
                .toList();
        String page = DictionaryPage.of(describe(files, options, console));
        Path output = Destination.named(options);
        for (Path file : files) {
            if (output != null && Files.exists(output) && Files.isSameFile(file, output)) {
                throw Options.misuse(options, "the page would replace " + file + "; give -o another file");
            }
        }
        try (Destination destination = Destination.of(output, console)) {
            Console.write(page.getBytes(UTF_8), destination.stream());
            destination.commit();
        }
        return Main.DONE;
    }

    /**
     * Reads the files together, or one by one if that fails. Two dictionaries of the same name cannot be read together,
     * but can share a page. Any other error is thrown again by the second attempt.
     */
    private static List<DictionaryDescription> describe(List<Path> files, ParseResult options, Console console)
            throws IOException {
        List<String> warnings = new ArrayList<>();
        List<DictionaryDescription> all = new ArrayList<>();
        try {
            all.addAll(DictionaryCommand.describe(files, options, warnings::add));
        } catch (IOException notTogether) {
            warnings.clear();
            for (Path file : files) {
                all.addAll(DictionaryCommand.describe(List.of(file), options, warnings::add));
            }
        }
        warnings.forEach(DictionaryOption.warningsTo(console));
        return all;
    }
}
