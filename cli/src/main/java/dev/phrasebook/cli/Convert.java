package dev.phrasebook.cli;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.PlacedFormula;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code phrasebook convert} */
final class Convert implements Command {
    private static final Set<Format> SHARING =
            EnumSet.of(Format.OPENMATH, Format.OPENMATH_EXTENDED, Format.MATHML, Format.MATHML_STRICT, Format.JSON);

    @Override
    public String name() {
        return "convert";
    }

    @Override
    public CommandSpec spec() {
        return Options.addReadingOptions(Options.command(
                        name(), "Writes each formula of the input in another format, in input order.")
                .addOption(Options.choice("--to", "FORMAT", Format.values(), "What to write. It is required.")
                        .build())
                .addOption(OptionSpec.builder("-o", "--output")
                        .paramLabel("FILE")
                        .type(File.class)
                        .description("Write to this file, which changes only once the output is complete.")
                        .build())
                .addOption(Options.flag("--pretty", "Indent XML and JSON."))
                .addOption(Options.flag(
                        "--label", "Start each line with where its formula belongs in the document, and a tab."))
                .addOption(Options.flag("--share", "Write a repeated term once, and then references to it."))
                .addOption(Options.flag("--embed", "Write the whole document, with only its formulas replaced."))
                .addOption(Options.flag(
                        "--keep-going", "Report a failed formula, put an error object in its place, and go on."))
                .addOption(Options.flag(
                        "--strip-annotations", "Drop all but semantic attributions. Units are dropped too.")));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        // Picocli would report this before a mistyped --to, which is the likelier cause.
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
        File named = options.matchedOptionValue("-o", new File("-"));
        if (options.hasMatchedOption("-o")
                && options.matchedOption("-o").originalStringValues().get(0).endsWith("/")) {
            throw new IOException("cannot write " + named + "/: it names a folder");
        }
        Path file = named.getPath().equals("-") ? null : named.toPath();
        Run run = new Run(options, console);
        List<Input> inputs = Input.all(options, console, file);
        try (Destination destination = Destination.of(file, console);
                Progress progress = new Progress(console, inputs.size(), file == null)) {
            if (embed) {
                run.embed(inputs, progress, format, destination.stream());
            } else {
                run.convert(inputs, progress, format, destination.stream());
            }
            destination.commit();
        }
        return run.failed ? Main.BAD_INPUT : Main.DONE;
    }

    /** One conversion, as seen by the thread that writes. */
    private static final class Run implements ParallelReader.Receiver {
        private final ParseResult options;
        private final Console console;
        private final Phrasebook phrasebook;
        private @Nullable FormulaWriter writer;
        private boolean labelled;
        private long formulas;
        boolean failed;

        Run(ParseResult options, Console console) {
            this.options = options;
            this.console = console;
            this.phrasebook = reportingTo(this, Options.reading(options));
        }

        private Phrasebook reportingTo(ParallelReader.Receiver receiver, Phrasebook.Builder reading) {
            // Stripped of its look, a formula that has nothing else would be shown as a name.
            boolean strip = Options.isSet(options, "--strip-annotations");
            Phrasebook.Builder builder = reading.pretty(Options.isSet(options, "--pretty"))
                    .share(Options.isSet(options, "--share"))
                    .stripAnnotations(strip)
                    .keepPresentation(!strip && Options.chosen(options, "--to", Format.OPENMATH) == Format.HTML)
                    .onWarning(receiver::warning);
            return (Options.isSet(options, "--keep-going") ? builder.keepGoing(receiver::failure) : builder).build();
        }

        private Stream<PlacedFormula> formulasIn(Input input, InputStream in, ParallelReader.Receiver receiver) {
            return input.formulas(reportingTo(receiver, Options.reading(options, input)), in, labelled);
        }

        /** After a failure, the formulas before it are still written, but a page or class is not ended. */
        void convert(List<Input> inputs, Progress progress, Format format, OutputStream out) throws IOException {
            FormulaWriter open = phrasebook.writer(out, format);
            writer = open;
            labelled = format == Format.HTML || Options.isSet(options, "--label");
            try {
                ParallelReader.read(inputs, progress, this::formulasIn, this);
            } catch (PhrasebookException e) {
                open.flush();
                throw e;
            }
            if (formulas == 0) {
                throw Input.noFormula(options, inputs);
            }
            open.close();
        }

        void embed(List<Input> inputs, Progress progress, Format format, OutputStream out) throws IOException {
            for (Input input : inputs) {
                try (InputStream in = progress.open(input)) {
                    formulas += phrasebook.embed(in, input.name(), format, out);
                }
            }
            if (formulas == 0) {
                throw Input.noFormula(options, inputs);
            }
        }

        @Override
        public void formula(PlacedFormula formula) {
            formulas++;
            if (labelled) {
                requireNonNull(writer).writeLabelled(formula);
            } else {
                requireNonNull(writer).write(formula.formula());
            }
        }

        @Override
        public void warning(Diagnostic warning) {
            console.warn(warning);
        }

        @Override
        public void failure(PhrasebookException failure) {
            failed = true;
            console.report(String.valueOf(failure.getMessage()));
        }

        @Override
        public void pause() {
            requireNonNull(writer).flush();
        }
    }
}
