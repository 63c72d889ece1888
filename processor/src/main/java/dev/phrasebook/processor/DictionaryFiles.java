package dev.phrasebook.processor;

import dev.phrasebook.processor.internal.declared.Bundled;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.ImmutableLibrary;
import dev.phrasebook.processor.internal.declared.Library;
import dev.phrasebook.processor.internal.definitions.ClassPathDictionaries;
import dev.phrasebook.processor.internal.definitions.DefinitionChecker;
import dev.phrasebook.processor.internal.names.LibraryNames;
import dev.phrasebook.processor.internal.read.DictionaryLoader;
import dev.phrasebook.processor.internal.read.Findings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads dictionaries exactly as the compiler does, for programs that want them without compiling. */
public final class DictionaryFiles {
    private DictionaryFiles() {}

    /**
     * What a dictionary says of one symbol.
     *
     * @param base the base of the symbol's URI
     * @param dictionary the name of its dictionary
     * @param name its own name
     * @param role its role as dictionaries spell it, or empty if it has none
     * @param signature its sorts, written as the model's {@code Signature} shows
     * @param description its description, as one line
     */
    public record Entry(
            String base, String dictionary, String name, String role, String signature, String description) {}

    /**
     * Reads {@code .ocd} and {@code .cdg} files, with the {@code .sts} files and members beside them.
     *
     * @param warnings receives each flaw that does not stop the reading, as {@code file:line: text}
     * @throws IOException if any file is missing or malformed; the message has one line for each
     */
    public static List<Entry> read(List<Path> files, Consumer<String> warnings) throws IOException {
        return read(files, Set.of(), warnings);
    }

    /**
     * The same, for a caller that has some dictionaries already: a group may name those with no file beside it.
     *
     * @throws IOException if any other file is missing or malformed
     */
    public static List<Entry> read(List<Path> files, Set<String> known, Consumer<String> warnings) throws IOException {
        Library library = load(files, List.of(), known, warnings);
        List<Entry> entries = new ArrayList<>();
        for (Cd cd : library.dictionaries()) {
            for (CdSymbol symbol : cd.symbols()) {
                entries.add(new Entry(
                        cd.base(),
                        cd.name(),
                        symbol.name(),
                        symbol.role(),
                        symbol.signature().text(),
                        symbol.description()));
            }
        }
        return List.copyOf(entries);
    }

    /**
     * Reads all that the files say: also definitions, properties, examples and Java names. Definitions are checked as the compiler
     * checks them, against the generated dictionaries on the class path, and a flawed one is left out with a warning.
     *
     * <pre>
     * for (DictionaryDescription read : DictionaryFiles.describe(files, List.of(), System.err::println)) {
     *     ContentDictionary.Builder builder = ContentDictionary.builder(read.base(), read.name());
     *     for (SymbolDescription symbol : read.symbols()) {
     *         builder.declare(symbol.name(), symbol.role(), symbol.signature(), symbol.description());
     *         symbol.definition().ifPresent(text -&gt; builder.define(symbol.name(), text));
     *     }
     *     evaluator.dictionary(builder.build());
     * }
     * </pre>
     *
     * @param signatureFolders where to look for an {@code .sts} file that is not beside its dictionary
     * @param warnings receives each flaw that does not stop the reading, as {@code file:line: text}
     * @throws IOException if any file is missing or malformed; the message has one line for each
     */
    public static List<DictionaryDescription> describe(
            List<Path> files, List<Path> signatureFolders, Consumer<String> warnings) throws IOException {
        ClassPathDictionaries generated = new ClassPathDictionaries();
        boolean hasGroup = files.stream().anyMatch(file -> file.toString().endsWith(".cdg"));
        Library library = DefinitionChecker.check(
                load(files, signatureFolders, hasGroup ? generated.names() : Set.of(), warnings),
                generated,
                new Findings(warnings, warnings, warnings, note -> {}));
        return LibraryNames.of(ImmutableLibrary.copyOf(library).withGroups(), "any", Map.of()).dictionaries().stream()
                .map(Descriptions::of)
                .toList();
    }

    private static Library load(
            List<Path> files, List<Path> signatureFolders, Set<String> known, Consumer<String> warnings)
            throws IOException {
        List<String> errors = new ArrayList<>();
        // No file has an empty base, so one that is there is read.
        Map<String, Bundled> bundled =
                known.stream().collect(Collectors.toMap(name -> name, name -> new Bundled("", Set.of())));
        Library library = new DictionaryLoader(
                        DictionaryFiles::open,
                        "correct the path",
                        new Findings(errors::add, warnings, warnings, note -> {}),
                        withSlashes(signatureFolders),
                        List.of(),
                        bundled)
                .load(withSlashes(files));
        if (!errors.isEmpty()) {
            throw new IOException(String.join("\n", errors));
        }
        return library;
    }

    private static List<String> withSlashes(List<Path> paths) {
        return paths.stream()
                .map(path -> path.toString().replace(File.separatorChar, '/'))
                .toList();
    }

    private static Optional<byte[]> open(String path) {
        try {
            return Optional.of(Files.readAllBytes(Path.of(path)));
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }
}
