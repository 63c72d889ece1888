package dev.phrasebook.cli;

import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.processor.DictionaryFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code --dictionary}: a user's files, read as the compiler reads them. */
final class DictionaryOption {
    private static final String NAME = "--dictionary";

    private DictionaryOption() {}

    static OptionSpec spec() {
        return OptionSpec.builder(NAME)
                .paramLabel("FILE")
                .type(List.class)
                .auxiliaryTypes(File.class)
                .description("Add a dictionary (.ocd) with the .sts beside it, or a group (.cdg). May be repeated.")
                .build();
    }

    static List<ContentDictionary> load(ParseResult options, Console console) throws IOException {
        List<Path> files = files(options);
        if (files.isEmpty()) {
            return List.of();
        }
        Map<String, ContentDictionary.Builder> builders = new LinkedHashMap<>();
        for (DictionaryFiles.Entry entry : DictionaryFiles.read(
                files, bundledNames(files), flaw -> console.report(flaw.replaceFirst(": ", ": warning: ")))) {
            builders.computeIfAbsent(entry.dictionary(), name -> ContentDictionary.builder(entry.base(), name))
                    .declare(entry.name(), entry.role(), entry.signature(), entry.description());
        }
        return builders.values().stream().map(ContentDictionary.Builder::build).toList();
    }

    /** A URL names a dictionary by its file, so one whose file has another name is known by that too. */
    static List<ContentDictionary> byFileName(ParseResult options, List<ContentDictionary> loaded) throws IOException {
        List<ContentDictionary> aliases = new ArrayList<>();
        for (Path file : files(options)) {
            String name = String.valueOf(file.getFileName());
            String stem = name.replaceFirst("\\.ocd$", "");
            if (!stem.equals(name)
                    && loaded.stream().noneMatch(dictionary -> dictionary.name().equals(stem))) {
                ContentDictionary.Builder alias =
                        ContentDictionary.builder(file.toUri().resolve(".").toString(), stem);
                DictionaryFiles.read(List.of(file), reportedAlready -> {})
                        .forEach(entry ->
                                alias.declare(entry.name(), entry.role(), entry.signature(), entry.description()));
                aliases.add(alias.build());
            }
        }
        return aliases;
    }

    /** Finding them loads them all, and only a group needs them. */
    private static Set<String> bundledNames(List<Path> files) {
        return files.stream().noneMatch(file -> file.toString().endsWith(".cdg"))
                ? Set.of()
                : ContentDictionary.all().stream().map(ContentDictionary::name).collect(Collectors.toSet());
    }

    private static List<Path> files(ParseResult options) {
        return options.<List<File>>matchedOptionValue(NAME, List.of()).stream()
                .map(File::toPath)
                .toList();
    }
}
