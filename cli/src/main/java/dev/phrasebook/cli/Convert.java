package dev.phrasebook.cli;

import dev.phrasebook.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook convert}. It checks the options, and {@link ConvertRun} does the work. */
final class Convert implements Command {
    /** The formats on which {@code --share} has an effect. */
    private static final Set<Format> SHARING =
            EnumSet.of(Format.OPENMATH, Format.OPENMATH_EXTENDED, Format.MATHML, Format.MATHML_STRICT, Format.JSON);

    @Override
    public String name() {
        return "convert";
    }

    @Override
    public CommandSpec spec() {
        return Options.addReadingOptions(ReadingSetup.addRewritingOptions(Options.command(
                        name(), "Writes each formula of the input in another format, in input order.")
                .addOption(Options.choice("--to", "FORMAT", Format.values(), "What to write. It is required.")
                        .build())
                .addOption(Options.output())
                .addOption(DerivativeOption.spec())
                .addOption(Options.flag("--pretty", "Indent XML and JSON."))
                .addOption(Options.flag(
                        "--label", "Start each line with where its formula belongs in the document, and a tab."))
                .addOption(Options.flag("--share", "Write a repeated term once, and then references to it."))
                .addOption(Options.flag("--embed", "Write the whole document, with only its formulas replaced."))
                .addOption(Options.flag(
                        "--keep-going", "Report a failed formula, put an error object in its place, and go on."))
                .addOption(Options.flag(
                        "--strip-annotations", "Drop all but semantic attributions. Units are dropped too."))));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        // If --to were a required option, picocli would report it as missing before it reported a typo such as --too.
        if (!options.hasMatchedOption("--to")) {
            throw Options.misuse(options, "--to is missing; say what to write, as in --to mathml");
        }
        Format format = Options.chosen(options, "--to", Format.OPENMATH);
        boolean embed = Options.isSet(options, "--embed");
        if (embed && !format.isXml()) {
            throw Options.misuse(options, "--embed needs a format that is XML, and " + format.label() + " is not");
        }
        boolean indents = Options.isSet(options, "--pretty") && (format.isXml() || format == Format.JSON);
        if (Options.isSet(options, "--label")
                && (embed || indents || format == Format.BINARY || format == Format.JAVA)) {
            throw Options.misuse(
                    options,
                    "--label needs one line a formula, so it goes with none of --embed, --pretty, binary and java");
        }
        if (Options.isSet(options, "--share") && !SHARING.contains(format)) {
            console.report("phrasebook: warning: --share has no effect on " + format.label());
        }
        Path file = Destination.named(options);
        Messages messages = new Messages(console);
        ConvertRun conversion = new ConvertRun(options, new ReadingSetup(options, console), format, messages);
        List<Input> inputs = Input.all(options, console, file);
        try (Destination destination = Destination.of(file, console);
                Progress progress = new Progress(console, inputs.size(), file == null)) {
            if (embed) {
                conversion.embed(inputs, progress, destination.stream());
            } else {
                conversion.convert(inputs, progress, destination.stream());
            }
            destination.commit();
        }
        return messages.status();
    }
}
