package dev.phrasebook.cli;

import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.processor.DictionaryFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        List<Path> files = options.<List<File>>matchedOptionValue(NAME, List.of()).stream()
                .map(File::toPath)
                .toList();
        if (files.isEmpty()) {
            return List.of();
        }
        Map<String, ContentDictionary.Builder> builders = new LinkedHashMap<>();
        for (DictionaryFiles.Entry entry :
                DictionaryFiles.read(files, flaw -> console.report(flaw.replaceFirst(": ", ": warning: ")))) {
            builders.computeIfAbsent(entry.dictionary(), name -> ContentDictionary.builder(entry.base(), name))
                    .declare(entry.name(), entry.role(), entry.signature(), entry.description());
        }
        return builders.values().stream().map(ContentDictionary.Builder::build).toList();
    }
}
