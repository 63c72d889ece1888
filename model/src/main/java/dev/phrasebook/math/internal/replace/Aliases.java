package dev.phrasebook.math.internal.replace;

import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.FreeNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses new names for the bound variables of one formula, so that they capture nothing. The alias of k is the first
 * of k1, k2, … that neither the formula nor a replacement uses.
 */
final class Aliases {
    /** The names that are bound anywhere in the formula. */
    private final Set<String> bound = new HashSet<>();
    /**
     * The names that a new alias must avoid: those in the formula, those that replacements add, and earlier aliases.
     */
    private final Set<String> taken = new HashSet<>();
    /** The current alias of each bound name. */
    private final Map<String, String> chosen = new HashMap<>();

    private final FreeNames freeNames;

    Aliases(Expr<?> formula) {
        // This rewrite changes nothing. It is used because, unlike descendants(), it visits a shared term once.
        formula.rewrite(node -> {
            if (node instanceof Variable<?> variable) {
                taken.add(variable.name());
            } else if (node instanceof Binding<?> binding) {
                binding.variables().forEach(variable -> bound.add(variable.name()));
            }
            return node;
        });
        Set<String> stems = bound.stream().map(Aliases::stem).collect(Collectors.toSet());
        Set<String> ofFormula = Set.copyOf(taken);
        // Track the bound names, and the names that could become their aliases. A name in the formula never becomes an
        // alias, so a formula with a bound x and thousands of free x1, x2, ... does not have those tracked.
        freeNames = new FreeNames(name -> ofFormula.contains(name) ? bound.contains(name) : stems.contains(stem(name)));
    }

    /**
     * Returns the alias of a bound name. It stays the same until a replacement introduces a variable of that very name.
     */
    String of(String name) {
        return chosen.computeIfAbsent(name, this::unused);
    }

    /**
     * Returns the free variables of an expression that could clash with a bound variable of the formula, or an alias.
     */
    Set<String> freeIn(Expr<?> expr) {
        return bound.isEmpty() ? Set.of() : freeNames.of(expr);
    }

    /**
     * Records the free variables that a replacement introduces, and chooses aliases for the bound names that they clash
     * with.
     *
     * @param inUse the aliases that apply in the term, by name. It is updated to those that apply in the replacement
     */
    void noteReplacement(Expr<?> term, Expr<?> replacement, Map<String, String> inUse) {
        Set<String> broughtIn = new LinkedHashSet<>(freeIn(replacement));
        broughtIn.removeAll(freeIn(term));
        taken.addAll(broughtIn);
        chosen.values().removeAll(broughtIn);
        // If the replacement introduces k1, and k1 is the alias of k, then k needs another alias. The term had no k1,
        // so nothing in it has to be renamed.
        inUse.replaceAll((name, alias) -> broughtIn.contains(alias) ? of(name) : alias);
        broughtIn.stream().filter(bound::contains).forEach(name -> inUse.computeIfAbsent(name, this::of));
    }

    private String unused(String name) {
        int suffix = 1;
        while (!taken.add(name + suffix)) {
            suffix++;
        }
        return name + suffix;
    }

    /** Removes the digits at the end of a name: k12 becomes k. */
    private static String stem(String name) {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }
}
