package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.processor.DictionaryFiles;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook dictionary new}, which writes a dictionary's two files from definitions in infix. */
final class DictionaryNew implements Command {
    private static final String FOLDER = "--folder";

    @Override
    public String name() {
        return "new";
    }

    @Override
    public CommandSpec spec() {
        return Options.command(name(), "Writes NAME.ocd and NAME.sts from definitions in infix. It overwrites nothing.")
                .addOption(OptionSpec.builder("--base")
                        .paramLabel("URL")
                        .required(true)
                        .type(String.class)
                        .description("A URL of your own, which tells your symbols from others'. It is never fetched.")
                        .build())
                .addOption(OptionSpec.builder("-e", "--expression")
                        .paramLabel("DEFINITION")
                        .required(true)
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .description(
                                "One such as 'hill(s, k) = s / (k + s)' or 'r = 8.314', which may use the others. May be repeated.")
                        .build())
                .addOption(OptionSpec.builder(FOLDER)
                        .paramLabel("FOLDER")
                        .type(File.class)
                        .description("Write the files here, and not into the current folder.")
                        .build())
                .addOption(DictionaryOption.spec())
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("NAME")
                        .arity("1..*")
                        .required(true)
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .description("The name of the dictionary. Any further arguments are definitions.")
                        .build());
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        List<String> positionals = options.matchedPositionalValue(0, List.of());
        String name = positionals.get(0);
        if (!DefinitionLine.isName(name)) {
            throw Options.misuse(options, "'" + name + "' cannot name a dictionary; use letters, digits and _");
        }
        String base = baseOf(options);
        List<String> lines = Stream.concat(
                        options.<List<String>>matchedOptionValue("-e", List.of()).stream(),
                        positionals.stream().skip(1))
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .toList();
        if (lines.isEmpty()) {
            throw Options.misuse(options, "-e needs a definition, such as 'hill(s, k) = s / (k + s)'");
        }
        DictionaryDraft draft =
                DictionaryDraft.of(name, base, lines, DictionaryOption.load(options, console), console::warn);
        Map<String, String> files = new LinkedHashMap<>();
        files.put(name + ".ocd", DictionaryXml.dictionary(draft, LocalDate.now(ZoneId.systemDefault())));
        files.put(name + ".sts", DictionaryXml.signatures(draft));
        requireSound(files, name);
        create(files, options.matchedOptionValue(FOLDER, new File("")).toPath());
        return Main.DONE;
    }

    private static String baseOf(ParseResult options) {
        String base = options.matchedOptionValue("--base", "");
        try {
            if (new URI(base).isAbsolute() && !base.contains("#")) {
                // Drop trailing slashes, since a symbol's URI adds one after the base.
                return base.replaceFirst("/+$", "");
            }
        } catch (URISyntaxException e) {
            throw Options.misuse(options, "--base is no URL: " + e.getMessage());
        }
        throw Options.misuse(options, "--base needs a whole URL with no #, such as http://example.org/cd");
    }

    /**
     * Reads the files back from a temporary folder as the annotation processor would, and throws if that gives a
     * warning. This catches definitions that the processor would drop, such as circular ones.
     */
    private static void requireSound(Map<String, String> files, String name) throws IOException {
        Path scratch = Files.createTempDirectory("phrasebook");
        List<String> flaws = new ArrayList<>();
        try {
            create(files, scratch);
            DictionaryFiles.describe(List.of(scratch.resolve(name + ".ocd")), List.of(), flaws::add);
        } finally {
            for (String file : files.keySet()) {
                Files.deleteIfExists(scratch.resolve(file));
            }
            Files.delete(scratch);
        }
        if (!flaws.isEmpty()) {
            throw new IOException(flaws.get(0)
                    .replaceFirst(".*?:\\d+: ", "")
                    .replaceFirst("^this (definition of .*?) is left out", "the $1 cannot be used"));
        }
    }

    /** Writes all of the files or none. */
    private static void create(Map<String, String> files, Path folder) throws IOException {
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, String> entry : files.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
                written.add(file);
                out.write(entry.getValue().getBytes(UTF_8));
            } catch (IOException e) {
                for (Path ours : written) {
                    Files.delete(ours);
                }
                throw e instanceof FileAlreadyExistsException
                        ? new IOException(
                                file + " exists, so nothing is written; move it away, or choose another name", e)
                        : Destination.unwritable(file, e);
            }
        }
    }
}
