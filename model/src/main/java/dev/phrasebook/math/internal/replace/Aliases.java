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
 * Chooses new names for the bound variables of one formula: k becomes k1, or the first such name that neither the formula nor
 * a replacement uses.
 */
final class Aliases {
    private final Set<String> bound = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> chosen = new HashMap<>();
    private final FreeNames freeNames;

    Aliases(Expr<?> formula) {
        // It changes nothing, but unlike descendants() it visits a shared term once.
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
        // No alias is a name that the formula has, so thousands of x1, x2, ... beside a bound x need not be followed.
        freeNames = new FreeNames(name -> ofFormula.contains(name) ? bound.contains(name) : stems.contains(stem(name)));
    }

    /** The alias for a bound name. It stays the same until a replacement brings in that very alias. */
    String of(String name) {
        return chosen.computeIfAbsent(name, this::unused);
    }

    /** The free variables of an object that could be mistaken for a bound variable of the formula, or for an alias. */
    Set<String> freeIn(Expr<?> expr) {
        return bound.isEmpty() ? Set.of() : freeNames.of(expr);
    }

    /**
     * Finds the variables that a replacement has and the term had not.
     *
     * @param inUse the aliases that hold in the term; it is updated to those that hold in the replacement
     */
    void noteReplacement(Expr<?> term, Expr<?> replacement, Map<String, String> inUse) {
        Set<String> broughtIn = new LinkedHashSet<>(freeIn(replacement));
        broughtIn.removeAll(freeIn(term));
        taken.addAll(broughtIn);
        chosen.values().removeAll(broughtIn);
        // If k1 is the alias of k and is now brought in, k needs another. The term had no k1, so nothing in it is
        // renamed.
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

    private static String stem(String name) {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }
}
