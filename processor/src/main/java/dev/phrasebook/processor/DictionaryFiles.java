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

/**
 * Reads content dictionaries at run time, with the same rules as {@link Dictionaries} but without generating code. Use
 * {@link #read(List, Consumer) read} for a flat list of symbols, and {@link #describe describe} if you also need their
 * definitions, examples or Java names.
 */
public final class DictionaryFiles {
    private DictionaryFiles() {}

    /**
     * The declaration of one symbol.
     *
     * @param base the URL that tells dictionaries of the same name apart
     * @param dictionary the name of the symbol's dictionary, such as {@code arith1}
     * @param name the symbol's name, such as {@code plus}
     * @param role where the symbol may stand, such as {@code application} or {@code constant}; empty if not stated
     * @param signature the sorts (types) of the arguments and result, in the notation of the model's {@code Signature}:
     *     {@code (set figure) -> arithmetic}
     * @param description the symbol's description, joined into one line
     */
    public record Entry(
            String base, String dictionary, String name, String role, String signature, String description) {}

    /**
     * Returns the symbols that dictionary files ({@code .ocd}) and group files ({@code .cdg}) declare. A dictionary's
     * signature file ({@code .sts}) and a group's members are looked for in the same folder.
     *
     * <pre>{@code
     * DictionaryFiles.read(List.of(Path.of("shapes.ocd")), System.err::println)
     *         .forEach(entry -> System.out.println(entry.name() + ": " + entry.signature()));
     * }</pre>
     *
     * @param warnings receives each problem that does not stop the reading, as {@code file:line: text}
     * @throws IOException if a dictionary or group is missing or malformed, or two dictionaries have the same name. The
     *     message has one line for each problem. A malformed signature file is only a warning
     */
    public static List<Entry> read(List<Path> files, Consumer<String> warnings) throws IOException {
        return read(files, Set.of(), warnings);
    }

    /**
     * Like {@link #read(List, Consumer)}, but lets a group list dictionaries that the caller already has.
     *
     * @param known the names of dictionaries that need no file beside the group. If there is a file, it is still read
     * @throws IOException if any other dictionary or group is missing or malformed, or two dictionaries have the same
     *     name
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
     * Returns the full contents of dictionary and group files, including definitions, properties, examples and Java
     * names. Definitions are checked as at compile time, against the generated dictionaries on the class path. An
     * invalid one is left out with a warning.
     *
     * <p>This teaches an {@code Evaluator.Builder} the symbols that the files define:
     *
     * <pre>{@code
     * for (DictionaryDescription read : DictionaryFiles.describe(files, List.of(), System.err::println)) {
     *     ContentDictionary.Builder builder = ContentDictionary.builder(read.base(), read.name());
     *     for (SymbolDescription symbol : read.symbols()) {
     *         builder.declare(symbol.name(), symbol.role(), symbol.signature(), symbol.description());
     *         symbol.definition().ifPresent(text -> builder.define(symbol.name(), text));
     *     }
     *     evaluator.dictionary(builder.build());
     * }
     * }</pre>
     *
     * @param signatureFolders where to look for an {@code .sts} file that is not beside its dictionary
     * @param warnings receives each problem that does not stop the reading, as {@code file:line: text}
     * @throws IOException if a dictionary or group is missing or malformed, or two dictionaries have the same name. The
     *     message has one line for each problem. A malformed signature file is only a warning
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
        // No file has an empty base, so a file that exists never counts as a mere copy, and is read.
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
