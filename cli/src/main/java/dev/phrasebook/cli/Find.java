package dev.phrasebook.cli;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.rewrite.Pattern;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook find}. It checks the options, and {@link FindRun} does the work. */
final class Find implements Command {
    private static final String COUNT = "--count";

    /** The formats to try for a match, in order. Plain infix lacks SBML's time, and only Popcorn can write any term. */
    private static final List<Format> READABLE = List.of(Format.INFIX, Format.SBML_INFIX, Format.POPCORN);

    @Override
    public String name() {
        return "find";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Options.command(
                        name(),
                        "Prints a line for each term that matches a pattern: its position, its label and the term,"
                                + " with tabs between them. The status is 1 if there is none.")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("PATTERN")
                        .index("0")
                        .required(true)
                        .type(String.class)
                        .description(
                                "Infix with holes, such as '?v * ?s / (?k + ?s)'. Put -- before one that starts with a minus.")
                        .build())
                .addOption(Options.choice("--to", "FORMAT", Format.values(), "How to write a term. Default: infix.")
                        .build())
                .addOption(OptionSpec.builder("-c", COUNT)
                        .type(boolean.class)
                        .description("Print only how many matches each file has.")
                        .build());
        return Options.addReadingOptions(ReadingSetup.addPatternOptions(spec));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        Format format = Options.chosen(options, "--to", Format.INFIX);
        if (format == Format.BINARY || format == Format.HTML || format == Format.JAVA) {
            throw Options.misuse(options, "find prints a line for each match, and " + format.label() + " has no lines");
        }
        ReadingSetup reading = new ReadingSetup(options, console);
        Pattern<?> pattern = reading.parse("the pattern", options.matchedPositionalValue(0, ""), Phrasebook::pattern);
        List<Input> inputs = Input.all(options, console, null);
        FindRun search = new FindRun(options, reading, pattern, console);
        try (Progress progress = new Progress(console, inputs.size(), true)) {
            if (Options.isSet(options, COUNT)) {
                search.count(inputs, progress);
            } else {
                search.list(inputs, progress, options.hasMatchedOption("--to") ? List.of(format) : READABLE);
            }
        }
        return search.finish();
    }
}
