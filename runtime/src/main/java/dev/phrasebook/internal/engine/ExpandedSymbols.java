package dev.phrasebook.internal.engine;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.message.Spelling;
import dev.phrasebook.internal.objects.BoundedExpansion;
import dev.phrasebook.math.internal.replace.Expansion;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.rewrite.RuleSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Implements the option {@code expand}: it replaces the chosen symbols by their definitions in each formula. */
final class ExpandedSymbols {
    private final Set<Symbol<?>> chosen = new HashSet<>();
    private final SymbolDefinitions definitions;
    private final Limits limits;
    private final Remedies remedies;

    /**
     * Resolves the names. Each is a dictionary, or a symbol such as {@code transc1.sec}.
     *
     * @throws IllegalArgumentException if a name is unknown, or covers no symbol that has a definition
     */
    ExpandedSymbols(Set<String> names, List<ContentDictionary> added, Limits limits, Remedies remedies) {
        this.definitions = new SymbolDefinitions(added);
        this.limits = limits;
        this.remedies = remedies;
        if (!names.isEmpty()) {
            Map<String, List<Symbol<?>>> known = byName(added);
            names.forEach(name -> chosen.addAll(definedAmong(name, known)));
        }
    }

    /** Returns the formula with the chosen symbols expanded, and the number of uses that were replaced. */
    RuleSet.Result writtenOutIn(Expr<?> formula) {
        if (chosen.isEmpty()) {
            return new RuleSet.Result(formula, 0);
        }
        Expansion expansion = new Expansion(definitions, chosen::contains, limits.nodes());
        return new RuleSet.Result(BoundedExpansion.apply(expansion, formula, limits), expansion.usesWrittenOut());
    }

    /** Returns the symbols that a name covers and that have a definition. Throws if there are none. */
    private List<Symbol<?>> definedAmong(String name, Map<String, List<Symbol<?>>> known) {
        List<Symbol<?>> named = known.get(name);
        if (named == null) {
            throw new IllegalArgumentException(Fault.quote(name)
                    + " is no known dictionary or symbol, so it has no definition; "
                    + Spelling.nearest(name, known.keySet())
                            .or(() -> known.keySet().stream()
                                    .filter(label -> label.endsWith("." + name))
                                    .findFirst())
                            .map(near -> "did you mean " + near + "?")
                            .orElseGet(() -> remedy(name, known.keySet())));
        }
        List<Symbol<?>> defined = named.stream().filter(definitions::has).toList();
        if (defined.isEmpty()) {
            throw new IllegalArgumentException(name + " has no definition, so it cannot be written out");
        }
        return defined;
    }

    private String remedy(String unknown, Set<String> known) {
        String dictionary = unknown.substring(0, Math.max(0, unknown.indexOf('.')));
        return known.contains(dictionary)
                ? "the dictionary " + dictionary + " has no such symbol"
                : "add its dictionary with " + remedies.dictionary();
    }

    /** Indexes every known symbol twice: under {@code dictionary.name}, and under {@code dictionary}. */
    private static Map<String, List<Symbol<?>>> byName(List<ContentDictionary> added) {
        Map<String, List<Symbol<?>>> known = new LinkedHashMap<>();
        Stream.concat(added.stream(), ContentDictionary.all().stream())
                .flatMap(dictionary -> dictionary.declarations().stream())
                .map(Declaration::symbol)
                .forEach(symbol -> Stream.of(symbol.dictionary(), symbol.dictionary() + "." + symbol.name())
                        .forEach(name -> known.computeIfAbsent(name, first -> new ArrayList<>())
                                .add(symbol)));
        return known;
    }
}
