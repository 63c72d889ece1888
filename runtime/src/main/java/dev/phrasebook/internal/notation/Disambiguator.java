package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps different variables and symbols from looking alike in one formula, as the variable e and the constant e would.
 * A first pass of typesetting records how each is usually shown. If two clash, {@link #resolve} changes one, and the
 * formula is typeset again.
 */
final class Disambiguator {
    /** A variable or a symbol, and one way in which it is shown. */
    private record Name(Expr<?> owner, Phrase usual) {}

    /** The phrase to show for each name: the usual one, until {@link #resolve} replaces it. */
    private final Map<Name, Phrase> names = new LinkedHashMap<>();

    private final Set<Box> reserved = new HashSet<>();
    /** The symbols that use each operator sign or pair of brackets. */
    private final Map<String, Set<Symbol<?>>> shapes = new HashMap<>();

    /** Records a variable or a symbol, and returns its usual phrase or the replacement that was chosen for it. */
    Phrase name(Expr<?> owner, Phrase usual) {
        return names.computeIfAbsent(new Name(owner, usual), Name::usual);
    }

    /** Records a phrase that has no alternative, such as a number, so that no name will look like it. Returns it. */
    Phrase reserve(Phrase phrase) {
        reserved.add(phrase.box());
        return phrase;
    }

    /**
     * Whether a symbol may use an operator sign or brackets that others also use, as abs and size both use |x|. Only
     * one may: the first from {@code arith1} or {@code set1}, or else the first of all.
     */
    boolean mayUse(Symbol<?> symbol, String shape) {
        Set<Symbol<?>> users = shapes.computeIfAbsent(shape, unused -> new LinkedHashSet<>());
        users.add(symbol);
        return users.size() == 1
                || Collections.min(users, Comparator.comparing(user -> !isArithmeticOrSet(user)))
                        .equals(symbol);
    }

    /** Chooses replacements for the names that clash, and returns whether the formula must be typeset again. */
    boolean resolve() {
        Map<Object, Expr<?>> owners = new HashMap<>();
        Set<Object> taken = reserved.stream().map(Appearance::keyOf).collect(Collectors.toSet());
        List<Name> displaced = new ArrayList<>();
        for (Name name : names.keySet().stream()
                .sorted(Comparator.comparingInt(Disambiguator::rank))
                .toList()) {
            Object look = Appearance.keyOf(name.usual().box());
            if (taken.contains(look)
                    || !owners.computeIfAbsent(look, free -> name.owner()).equals(name.owner())) {
                displaced.add(name);
            }
        }
        taken.addAll(owners.keySet());
        Map<Phrase, Integer> numbers = new HashMap<>();
        for (Name name : displaced) {
            Iterator<Phrase> plainer = alternatives(name.owner()).iterator();
            Phrase other;
            do {
                other = plainer.hasNext()
                        ? plainer.next()
                        : numbered(name.usual(), numbers.merge(name.usual(), 1, Integer::sum) + 1);
            } while (!taken.add(Appearance.keyOf(other.box())));
            names.put(name, other);
        }
        return !displaced.isEmpty() || shapes.values().stream().anyMatch(users -> users.size() > 1);
    }

    /**
     * Ranks the names that clash, of which the lowest keeps its appearance: a standard function such as max, then a
     * variable that is shown as it is spelled, then other symbols, and last a variable such as {@code pi} that is shown
     * as a letter.
     */
    private static int rank(Name name) {
        if (name.owner() instanceof Variable<?> variable) {
            return name.usual().equals(asSpelt(variable)) ? 1 : 3;
        }
        boolean isStandardFunction = BundledSymbol.of(name.owner()) != null
                && name.usual().box() instanceof Box.Glyphs glyphs
                && glyphs.role() == Box.Role.FUNCTION;
        return isStandardFunction ? 0 : 2;
    }

    /** Returns the replacements to try before a name is numbered: upright, with its dictionary, or spelled out. */
    private static List<Phrase> alternatives(Expr<?> owner) {
        if (owner instanceof Symbol<?> symbol) {
            return List.of(
                    Phrase.atom(Box.upright(symbol.name())),
                    TokenPhrases.function(symbol.dictionary() + "." + symbol.name()));
        }
        return owner instanceof Variable<?> variable ? List.of(asSpelt(variable)) : List.of();
    }

    private static Phrase asSpelt(Variable<?> variable) {
        return Phrase.atom(new Box.Glyphs(Box.Role.IDENTIFIER, variable.name()));
    }

    private static Phrase numbered(Phrase usual, int number) {
        return Phrases.subscript(usual, Box.upright("(" + number + ")"));
    }

    private static boolean isArithmeticOrSet(Symbol<?> symbol) {
        return symbol.dictionary().equals(Arith1.PLUS.dictionary())
                || symbol.dictionary().equals(Set1.SET.dictionary());
    }
}
