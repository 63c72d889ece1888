package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The dictionary that {@code dictionary new} builds from definitions in infix, before {@link DictionaryXml} writes it.
 *
 * @param declarations its symbols, with the sorts that their definitions imply
 * @param entries its definitions, in the order in which they were given
 */
record DictionaryDraft(ContentDictionary declarations, List<Entry> entries) {
    /** One definition, with its right side parsed as {@code body}. */
    record Entry(DefinitionLine line, Expr<?> body) {
        List<String> parameters() {
            return line.parameters().orElse(List.of());
        }

        /** Returns what the symbol stands for: the body for a constant, and otherwise a lambda over the parameters. */
        Expr<?> meaning() {
            return line.parameters().isEmpty()
                    ? body
                    : Fns1.lambda(parameters().stream().map(Variables::any).toList(), body);
        }
    }

    /**
     * Parses and checks the lines, which may use each other and the symbols of the other dictionaries.
     *
     * @throws PhrasebookException at the first mistake, with the number of its line
     */
    static DictionaryDraft of(
            String name,
            String base,
            List<String> texts,
            List<ContentDictionary> others,
            Consumer<Diagnostic> warnings) {
        Map<String, DefinitionLine> lines = new LinkedHashMap<>();
        for (String text : texts) {
            DefinitionLine line = DefinitionLine.parse(lines.size() + 1, text, name);
            if (lines.putIfAbsent(line.name(), line) != null) {
                throw line.failure(1, "'" + line.name() + "' is defined twice; join the two in a piecewise");
            }
        }
        SortGuesser guesser = new SortGuesser(name, base, List.copyOf(lines.values()), others);
        List<Entry> entries = lines.values().stream()
                .map(line -> parse(line, lines.values(), guesser, warnings))
                .toList();
        guesser.guess(entries);
        Phrasebook checker = guesser.builder().build();
        for (Entry entry : entries) {
            List<Diagnostic> findings = checker.check(entry.body());
            if (!findings.isEmpty()) {
                throw entry.line().failure(0, findings.get(0).message());
            }
        }
        return new DictionaryDraft(guesser.dictionary(), entries);
    }

    /**
     * Parses the right side of a line. A name is looked up first among the parameters, then among the new symbols, and
     * last among the built-in names. Any other name is an error.
     */
    private static Entry parse(
            DefinitionLine line, Collection<DefinitionLine> all, SortGuesser guesser, Consumer<Diagnostic> warnings) {
        Phrasebook.Builder builder = guesser.builder()
                .onWarning(warning -> warnings.accept(line.at(warning.position().column(), warning.message())));
        List<String> parameters = line.parameters().orElse(List.of());
        ContentDictionary own = guesser.dictionary();
        Map<String, Expr<?>> symbols = new HashMap<>();
        for (DefinitionLine other : all) {
            if (other.parameters().isPresent()) {
                builder.ownFunction(other.name());
            } else {
                builder.ownVariable(other.name());
            }
            symbols.put(other.name(), own.find(other.name()).orElseThrow().symbol());
        }
        parameters.forEach(parameter -> builder.ownVariable(parameter).ownFunction(parameter));
        parameters.forEach(symbols::remove);
        Expr<?> body;
        try {
            body = builder.build().parse(line.rightSide()).substitute(symbols);
        } catch (PhrasebookException e) {
            throw line.failure(e.position().column(), e.reason());
        }
        for (String free : body.freeVariables()) {
            if (!parameters.contains(free)) {
                Matcher place = Pattern.compile("(?U)(?<![\\w.])" + Pattern.quote(free) + "(?!\\w)")
                        .matcher(line.rightSide());
                throw line.failure(
                        place.find() ? place.start() + 1 : 0,
                        "'" + free + "' is unknown here; make it an argument of " + line.name() + ", or define it");
            }
        }
        return new Entry(line, body);
    }
}
