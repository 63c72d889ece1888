package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Symbol;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook symbols}, which lists or searches the known symbols. */
final class Symbols implements Command {
    @Override
    public String name() {
        return "symbols";
    }

    @Override
    public CommandSpec spec() {
        return Options.command(
                        name(),
                        "Lists symbols, with their signature, description, definition, MathML element and Java name.")
                .addOption(DictionaryOption.spec())
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("WORD")
                        .index("0")
                        .arity("0..1")
                        .type(String.class)
                        .description(
                                "Only those that have this in a name or in their description, the closest first. Textbook forms, such as sqrt, are found too.")
                        .build());
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        String word = options.<String>matchedPositionalValue(0, "").toLowerCase(Locale.ROOT);
        List<ContentDictionary> added = DictionaryOption.load(options, console);
        Stream<Entry> symbols = Stream.concat(added.stream(), ContentDictionary.all().stream())
                .flatMap(dictionary -> dictionary.declarations().stream())
                .map(declaration -> entry(declaration, added));
        Stream<Entry> idioms =
                word.isEmpty() ? Stream.empty() : TextbookForm.all().stream().map(Symbols::entry);
        Stream<Entry> ofSbml = Stream.concat(SbmlSymbols.core().stream(), SbmlSymbols.distributions().stream())
                .map(Symbols::entryOfSbml);
        List<Entry> found = Stream.concat(Stream.concat(symbols, ofSbml), idioms)
                .filter(entry -> entry.closeness(word) > 0)
                .sorted(Comparator.comparingInt(entry -> -entry.closeness(word)))
                .toList();
        if (found.isEmpty()) {
            throw new IOException("no symbol has '" + word + "' in a name or description; leave it out to list all");
        }
        console.print(found.stream().map(entry -> entry.text().get()).collect(joining("\n")));
        return Main.DONE;
    }

    /** One item of the list: the names and the description that are searched, and the text that is printed. */
    private record Entry(List<String> names, String description, Supplier<String> text) {
        /** Ranks a match: 3 for a whole name, 2 for part of a name, 1 for part of the description, and 0 for none. */
        int closeness(String word) {
            List<String> plain =
                    names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
            if (plain.contains(word)) {
                return 3;
            }
            return plain.stream().anyMatch(name -> name.contains(word))
                    ? 2
                    : description.toLowerCase(Locale.ROOT).contains(word) ? 1 : 0;
        }
    }

    private static Entry entry(Declaration declaration, List<ContentDictionary> added) {
        Symbol<?> symbol = declaration.symbol();
        List<String> names = List.of(
                symbol.name(),
                symbol.dictionary() + "." + symbol.name(),
                Phrasebook.mathmlElement(symbol).orElse(symbol.name()),
                declaration
                        .javaFactory()
                        .map(factory -> factory.substring(factory.lastIndexOf('.') + 1))
                        .orElse(symbol.name()));
        return new Entry(names, declaration.description(), () -> describe(declaration, added));
    }

    private static Entry entryOfSbml(Symbol<?> symbol) {
        String description = switch (symbol.name()) {
            case "time" -> "The time of an SBML model's simulation.";
            case "avogadro" -> "Avogadro's number, as SBML fixes it.";
            case "delay" -> "In SBML, the value that the first operand had, as long before as the second says.";
            case "rateOf" -> "In SBML, the rate at which the operand changes.";
            default -> "A random number from the " + symbol.name() + " distribution, in SBML's package distrib.";
        };
        String constant = symbol.name().replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
        return new Entry(
                List.of(symbol.name(), symbol.base()),
                description,
                () -> symbol.name() + "\n    " + description + "\n    MathML: <csymbol definitionURL=\"" + symbol.base()
                        + "\">\n    Java: " + SbmlSymbols.class.getName() + "." + constant + "\n");
    }

    private static Entry entry(TextbookForm idiom) {
        return new Entry(
                List.of(idiom.name()),
                idiom.description(),
                () -> idiom.call() + "\n    " + idiom.description() + "\n    Java: " + Maths.class.getName() + "."
                        + idiom.name() + "\n");
    }

    private static String describe(Declaration declaration, List<ContentDictionary> added) {
        return declaration.symbol() + ": " + declaration.signature() + "\n"
                + "    " + declaration.description() + "\n"
                + Equations.of(declaration)
                        .map(equation -> "    Definition: " + Equations.text(equation, added) + "\n")
                        .orElse("")
                + Phrasebook.mathmlElement(declaration.symbol())
                        .map(element -> "    MathML: <" + element + ">\n")
                        .orElse("")
                + declaration
                        .javaFactory()
                        .or(declaration::javaConstant)
                        .map(name -> "    Java: " + name + inMaths(name) + "\n")
                        .orElse("");
    }

    /**
     * Returns ", or Maths.name" if {@link Maths} has a shortcut for a factory or constant, and otherwise "". A member
     * is a shortcut if it has the same name, and its type is in the package of the same dictionary.
     */
    private static String inMaths(String qualifiedName) {
        String name = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
        boolean forwarded = Stream.concat(
                        Stream.of(Maths.class.getMethods())
                                .filter(method -> method.getName().equals(name))
                                .map(Method::getReturnType),
                        Stream.of(Maths.class.getFields())
                                .filter(field -> field.getName().equals(name))
                                .map(Field::getType))
                .anyMatch(type -> qualifiedName.startsWith(type.getPackageName() + "."));
        return forwarded ? ", or Maths." + name : "";
    }
}
