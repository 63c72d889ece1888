package dev.phrasebook.cli;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Infers the signatures of new symbols from their definitions: {@code f(x, p) = x < 1 && p} takes a number and a truth
 * value. It has no rules of its own. It tries a constant of each sort for each parameter, and takes the sort of which
 * {@link Phrasebook#check} complains least. If all sorts do equally well, the sort is unknown.
 */
final class SortGuesser {
    /** The sorts to try, best first. The order breaks ties: in {@code x + 1}, x could also be a set or a function. */
    private static final List<SortName> SORTS =
            List.of(SortName.ARITHMETIC, SortName.TRUTH, SortName.SET, SortName.FUNCTION);

    /** The symbols for trials: for each sort, a constant of that sort, and an operator whose operand must have it. */
    private static final ContentDictionary PROBES = probes();

    private final String name;
    private final String base;
    private final List<DefinitionLine> lines;
    private final List<ContentDictionary> others;
    private final Map<String, String> signatures = new HashMap<>();

    /** Starts with every sort unknown. {@link #guess} fills them in. */
    SortGuesser(String name, String base, List<DefinitionLine> lines, List<ContentDictionary> others) {
        this.name = name;
        this.base = base;
        this.lines = lines;
        this.others = others;
        lines.forEach(
                line -> signatures.put(line.name(), signature(line, parameter -> SortName.UNKNOWN, SortName.UNKNOWN)));
    }

    /** The new dictionary, with the sorts that are known so far. */
    ContentDictionary dictionary() {
        ContentDictionary.Builder builder = ContentDictionary.builder(base, name);
        lines.forEach(line -> builder.declare(
                line.name(),
                line.parameters().isPresent() ? "application" : "constant",
                Objects.requireNonNull(signatures.get(line.name())),
                ""));
        return builder.build();
    }

    /** A builder that knows the new dictionary and the others. */
    Phrasebook.Builder builder() {
        Phrasebook.Builder builder = Phrasebook.builder().flagsInMessages(true).dictionary(dictionary());
        others.forEach(builder::dictionary);
        return builder;
    }

    /**
     * Infers the signatures in rounds until none changes, since a definition may use a later one. Each round settles at
     * least one more link of a chain of uses, so the number of definitions bounds the rounds.
     */
    void guess(List<DictionaryDraft.Entry> entries) {
        boolean changed = true;
        for (int round = 0; changed && round <= entries.size(); round++) {
            changed = false;
            for (DictionaryDraft.Entry entry : entries) {
                String guessed = signatureOf(entry, builder().dictionary(PROBES).build());
                changed |= !guessed.equals(signatures.put(entry.line().name(), guessed));
            }
        }
    }

    private static String signatureOf(DictionaryDraft.Entry entry, Phrasebook checker) {
        Map<String, SortName> sorts = new HashMap<>();
        Map<String, Expr<?>> typed = new HashMap<>();
        for (String parameter : entry.parameters()) {
            SortName sort = isCalled(parameter, entry.body())
                    ? SortName.FUNCTION
                    : fitting(checker, tried -> entry.body().substitute(Map.of(parameter, probe("of", tried))));
            sorts.put(parameter, sort);
            if (sort != SortName.UNKNOWN && sort != SortName.FUNCTION) {
                typed.put(parameter, probe("of", sort));
            }
        }
        Expr<?> body = entry.body().substitute(typed);
        SortName result = fitting(checker, tried -> Exprs.apply(probe("demands", tried), body));
        return signature(entry.line(), parameter -> sorts.getOrDefault(parameter, SortName.UNKNOWN), result);
    }

    /** Returns the first sort whose trial formula has the fewest findings, or unknown if all have equally many. */
    private static SortName fitting(Phrasebook checker, Function<SortName, Expr<?>> trial) {
        List<Integer> findings = SORTS.stream()
                .map(sort -> checker.check(trial.apply(sort)).size())
                .toList();
        int fewest = Collections.min(findings);
        return fewest == Collections.max(findings) ? SortName.UNKNOWN : SORTS.get(findings.indexOf(fewest));
    }

    private static boolean isCalled(String parameter, Expr<?> body) {
        Expr<?> marker = probe("of", SortName.FUNCTION);
        return body.substitute(Map.of(parameter, marker))
                .descendants()
                .anyMatch(node ->
                        node instanceof Application<?> call && call.head().equals(marker));
    }

    private static String signature(DefinitionLine line, Function<String, SortName> sortOfParameter, SortName result) {
        return line.parameters()
                        .map(names -> names.stream()
                                .map(parameter -> text(sortOfParameter.apply(parameter)) + " " + parameter)
                                .collect(Collectors.joining(", ", "(", ") -> ")))
                        .orElse("")
                + text(result);
    }

    private static Symbol<?> probe(String kind, SortName sort) {
        return PROBES.find(kind + "_" + text(sort)).orElseThrow().symbol();
    }

    private static ContentDictionary probes() {
        ContentDictionary.Builder builder = ContentDictionary.builder("urn:phrasebook:probe", "probe");
        for (SortName sort : SORTS) {
            builder.declare("of_" + text(sort), "constant", text(sort), "");
            builder.declare("demands_" + text(sort), "application", "(" + text(sort) + " operand) -> unknown", "");
        }
        return builder.build();
    }

    private static String text(SortName sort) {
        return sort.name().toLowerCase(Locale.ROOT);
    }
}
