package dev.phrasebook.internal.check;

import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.message.Spelling;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the declarations of symbols for the checker, first in the dictionaries that the user added and then in the
 * generated ones. It remembers which unknown symbols it has reported, so use one instance per input.
 */
public final class KnownSymbols {
    private final List<ContentDictionary> added;
    private final Remedies remedies;
    private final boolean anyBase;
    private final Set<Symbol<?>> reported = new HashSet<>();

    /**
     * With {@code anyBase}, an added dictionary is matched by its name alone. That is for MathML 2, whose reader
     * removes {@code .ocd} from URLs.
     */
    public KnownSymbols(List<ContentDictionary> added, boolean anyBase, Remedies remedies) {
        this.anyBase = anyBase;
        this.remedies = remedies;
        this.added = added;
    }

    Remedies remedies() {
        return remedies;
    }

    /** Returns the declaration of a symbol, ignoring attributions, or null if it is unknown or not a symbol. */
    @Nullable
    Declaration find(Expr<?> head) {
        if (!(Attribution.strip(head) instanceof Symbol<?> symbol)) {
            return null;
        }
        if (added.isEmpty()) {
            return symbol.declaration().orElse(null);
        }
        return added.stream()
                .filter(dictionary -> holds(dictionary, symbol)
                        || (symbol.declaration().isEmpty() && isNamedByFile(dictionary, symbol)))
                .flatMap(dictionary -> dictionary.find(symbol.name()).stream())
                .findFirst()
                .or(symbol::declaration)
                .orElse(null);
    }

    /**
     * Returns the message for an unknown symbol, only the first time that it is met. A symbol that is just a URL, like
     * those of SBML, needs no declaration unless its URL names an added dictionary.
     */
    Optional<String> problemWith(Symbol<?> symbol) {
        boolean needsNone = SymbolUrls.isExternal(symbol)
                && added.stream().noneMatch(dictionary -> isNamedByFile(dictionary, symbol));
        return needsNone || find(symbol) != null || !reported.add(symbol)
                ? Optional.empty()
                : Optional.of(describe(symbol));
    }

    /** Whether the symbol was read from a URL that ends in {@code dictionary.ocd#name}, whatever comes before that. */
    private boolean isNamedByFile(ContentDictionary dictionary, Symbol<?> symbol) {
        String file = dictionary.name() + ".ocd";
        return symbol.dictionary().equals(file)
                || (anyBase && symbol.dictionary().equals(dictionary.name()))
                || (SymbolUrls.isExternal(symbol)
                        && ("/" + symbol.base().replace(':', '/'))
                                .endsWith(("/" + file + "#" + symbol.name()).replace(':', '/')));
    }

    /** Words the message for an unknown symbol, with a "did you mean" if a similar symbol exists. */
    private String describe(Symbol<?> symbol) {
        List<ContentDictionary> all =
                Stream.concat(added.stream(), ContentDictionary.all().stream()).toList();
        List<ContentDictionary> own = all.stream()
                .filter(dictionary ->
                        holds(dictionary, symbol) || (added.contains(dictionary) && isNamedByFile(dictionary, symbol)))
                .toList();
        Optional<Symbol<?>> meant = own.isEmpty()
                ? inNearDictionary(symbol, all)
                : misspelt(symbol, own).or(() -> elsewhere(symbol, all));
        String remedy = own.isEmpty()
                ? "its dictionary is not known, so add it with " + remedies.dictionary()
                : "its dictionary has no such name";
        return "unknown symbol " + symbol
                + meant.map(near -> " (did you mean " + near + "?)").orElse("") + ": " + remedy;
    }

    /** Finds a symbol with a similar name in these dictionaries: {@code transc1.sin} for {@code transc1.sine}. */
    private static Optional<Symbol<?>> misspelt(Symbol<?> symbol, List<ContentDictionary> dictionaries) {
        Map<String, Symbol<?>> byName = new HashMap<>();
        dictionaries.forEach(dictionary -> dictionary
                .declarations()
                .forEach(declared -> byName.putIfAbsent(declared.symbol().name(), declared.symbol())));
        return Spelling.nearest(symbol.name(), byName.keySet()).map(byName::get);
    }

    /** Finds the name in a dictionary with a similar name: {@code arith1.plus} for {@code arith.plus}. */
    private static Optional<Symbol<?>> inNearDictionary(Symbol<?> symbol, List<ContentDictionary> all) {
        return elsewhere(
                symbol,
                all.stream()
                        .filter(dictionary -> Spelling.nearest(symbol.dictionary(), List.of(dictionary.name()))
                                .isPresent())
                        .toList());
    }

    /** Finds the name in any of these dictionaries: {@code transc1.sin} for {@code arith1.sin}. */
    private static Optional<Symbol<?>> elsewhere(Symbol<?> symbol, List<ContentDictionary> dictionaries) {
        return dictionaries.stream()
                .flatMap(dictionary -> dictionary.find(symbol.name()).stream())
                .findFirst()
                .map(Declaration::symbol);
    }

    private static boolean holds(ContentDictionary dictionary, Symbol<?> symbol) {
        return dictionary.name().equals(symbol.dictionary())
                && dictionary.base().equals(symbol.base());
    }
}
