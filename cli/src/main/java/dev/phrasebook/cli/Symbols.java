package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Symbol;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code phrasebook symbols} */
final class Symbols implements Command {
    @Override
    public String name() {
        return "symbols";
    }

    @Override
    public CommandSpec spec() {
        return Options.command(
                        name(), "Lists symbols, with their signature, description, MathML element and Java name.")
                .addOption(DictionaryOption.spec())
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("WORD")
                        .index("0")
                        .arity("0..1")
                        .type(String.class)
                        .description("Only those that have this in a name or in their description, the closest first.")
                        .build());
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        String word = options.<String>matchedPositionalValue(0, "").toLowerCase(Locale.ROOT);
        List<Declaration> found = Stream.concat(
                        DictionaryOption.load(options, console).stream(), ContentDictionary.all().stream())
                .flatMap(dictionary -> dictionary.declarations().stream())
                .filter(declaration -> closeness(declaration, word) > 0)
                .sorted(Comparator.comparingInt(declaration -> -closeness(declaration, word)))
                .toList();
        if (found.isEmpty()) {
            throw new IOException("no symbol has '" + word + "' in a name or description; leave it out to list all");
        }
        console.print(found.stream().map(Symbols::describe).collect(joining("\n")));
        return Main.DONE;
    }

    /** 3 for a whole name, 2 for part of one, 1 for a word of the description, and otherwise 0. */
    private static int closeness(Declaration declaration, String word) {
        Symbol<?> symbol = declaration.symbol();
        List<String> names = Stream.of(
                        symbol.name(),
                        symbol.dictionary() + "." + symbol.name(),
                        Phrasebook.mathmlElement(symbol).orElse(symbol.name()),
                        declaration
                                .javaFactory()
                                .map(factory -> factory.substring(factory.lastIndexOf('.') + 1))
                                .orElse(symbol.name()))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (names.contains(word)) {
            return 3;
        }
        return names.stream().anyMatch(name -> name.contains(word))
                ? 2
                : declaration.description().toLowerCase(Locale.ROOT).contains(word) ? 1 : 0;
    }

    private static String describe(Declaration declaration) {
        return declaration.symbol() + ": " + declaration.signature() + "\n"
                + "    " + declaration.description() + "\n"
                + Phrasebook.mathmlElement(declaration.symbol())
                        .map(element -> "    MathML: <" + element + ">\n")
                        .orElse("")
                + declaration
                        .javaFactory()
                        .or(declaration::javaConstant)
                        .map(name -> "    Java: " + name + "\n")
                        .orElse("");
    }
}
