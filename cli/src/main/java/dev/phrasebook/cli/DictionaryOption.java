package dev.phrasebook.cli;

import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.processor.DictionaryDescription;
import dev.phrasebook.processor.DictionaryFiles;
import dev.phrasebook.processor.SymbolDescription;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The option {@code --dictionary}, which loads a user's dictionary files as the annotation processor reads them. */
final class DictionaryOption {
    private static final String NAME = "--dictionary";

    private DictionaryOption() {}

    static OptionSpec spec() {
        return Options.repeatable(
                NAME,
                "FILE",
                File.class,
                "Add a dictionary (.ocd) with the .sts beside it, or a group (.cdg). May be repeated.");
    }

    static List<ContentDictionary> load(ParseResult options, Console console) throws IOException {
        List<Path> files = files(options);
        return files.isEmpty()
                ? List.of()
                : DictionaryFiles.describe(files, List.of(), warningsTo(console)).stream()
                        .map(DictionaryOption::declarationsOf)
                        .toList();
    }

    /** Returns a consumer that prints "file:line: text" as "file:line: warning: text". */
    static Consumer<String> warningsTo(Console console) {
        return flaw -> console.report(flaw.replaceFirst(": ", ": warning: "));
    }

    /** Converts what was read from a dictionary's files into the form that the library takes. */
    static ContentDictionary declarationsOf(DictionaryDescription dictionary) {
        ContentDictionary.Builder builder = ContentDictionary.builder(dictionary.base(), dictionary.name());
        for (SymbolDescription symbol : dictionary.symbols()) {
            builder.declare(symbol.name(), symbol.role(), symbol.signature(), symbol.description());
            symbol.definition().ifPresent(text -> builder.define(symbol.name(), text));
        }
        return builder.build();
    }

    /**
     * Returns an alias for each dictionary whose file is named differently, such as {@code other} in {@code my.ocd}. A
     * {@code definitionURL} refers to a dictionary by its file name, so {@code check} must know that name too.
     */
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

    static List<Path> files(ParseResult options) {
        return options.<List<File>>matchedOptionValue(NAME, List.of()).stream()
                .map(File::toPath)
                .toList();
    }
}
