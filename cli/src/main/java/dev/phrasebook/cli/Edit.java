package dev.phrasebook.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook edit}. It checks the options, and {@link EditRun} does the work. */
final class Edit implements Command {
    private static final String IN_PLACE = "--in-place";

    @Override
    public String name() {
        return "edit";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Options.command(
                        name(),
                        "Applies rules to the formulas of XML or HTML documents, and changes nothing else in them.")
                .addOption(Options.flag(IN_PLACE, "Change each file itself, once its new text is complete."))
                .addOption(Options.output());
        return Options.addReadingOptions(ReadingSetup.addRewritingOptions(spec), "a <math> element", "Files, folders");
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        boolean isInPlace = Options.isSet(options, IN_PLACE);
        if (isInPlace && options.hasMatchedOption("-o")) {
            throw Options.misuse(options, IN_PLACE + " and -o both say where to write; give one of them");
        }
        Path file = Destination.named(options);
        EditRun editing = new EditRun(options, new ReadingSetup(options, console), console);
        List<Input> inputs = Input.all(options, console, file);
        if (file != null && inputs.size() > 1) {
            throw Options.misuse(
                    options,
                    "-o takes one document, and there are " + inputs.size() + "; use " + IN_PLACE
                            + " on copies of them");
        }
        for (Input input : isInPlace ? inputs : List.<Input>of()) {
            // A file that is missing is bad input, and is reported when it is read.
            if (input.file().isEmpty() && (input.name().startsWith("<") || new File(input.name()).exists())) {
                throw Options.misuse(options, IN_PLACE + " changes files, and " + input.name() + " is none");
            }
        }
        try (Progress progress = new Progress(console, inputs.size(), !isInPlace && file == null)) {
            if (isInPlace) {
                editing.inPlace(inputs, progress);
            } else {
                editing.into(file, inputs, progress);
            }
        }
        return editing.finish();
    }
}
