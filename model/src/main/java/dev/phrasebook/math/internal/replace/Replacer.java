package dev.phrasebook.math.internal.replace;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the terms of a formula bottom-up, and renames any private variable that would capture a variable of a
 * replacement. A subclass decides what to replace.
 *
 * <p>Replacing y by k in {@code sum(k * y, k, 1, n)} introduces a free k. From that term up to the sum, the sum's own k
 * is renamed to an alias, k1. So the product is already {@code k1 * k} when it is passed to {@link #replace}, and no
 * rule can mistake the two variables for one.
 */
public abstract class Replacer extends TermWalker<Replacer.Result> {
    /**
     * A term after replacement.
     *
     * @param aliases for each bound name that a replacement introduced into the term as a free variable, the alias that
     *     the private variable of that name has within the term
     */
    public record Result(Expr<?> expr, Map<String, String> aliases) {}

    private final Expr<?> formula;
    private final Aliases aliases;

    protected Replacer(Expr<?> formula) {
        this.formula = formula;
        this.aliases = new Aliases(formula);
    }

    /** Walks the formula, and returns it with all replacements made. */
    public final Expr<?> result() {
        return walk(formula).expr();
    }

    /**
     * Returns the replacement for a term, or the same object to leave it unchanged.
     *
     * @param term the term with its parts already replaced
     * @param original the term before that
     * @param place the term as a part of the term that encloses it
     */
    protected abstract Expr<?> replace(Expr<?> term, Decomposition original, Part place);

    /** A term's result depends on which of its variables are bound around it, and how. */
    @Override
    protected Object contextOf(Expr<?> term) {
        return scope().isEmpty()
                ? Map.of()
                : aliases.freeIn(term).stream()
                        .filter(scope()::binds)
                        .collect(Collectors.toMap(name -> name, scope()::isPrivate));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected final Result leave(Decomposition original, Part place, List<@Nullable Result> results) {
        List<Result> parts = new ArrayList<>();
        Map<String, String> broughtIn = new HashMap<>();
        for (Part part : original.parts()) {
            Result result = results.get(parts.size());
            parts.add(result == null ? new Result(part.expr(), Map.of()) : result);
            if (result != null) {
                result.aliases().keySet().forEach(name -> broughtIn.put(name, aliases.of(name)));
            }
        }
        List<Expr<?>> newParts =
                new ArrayList<>(parts.stream().map(Result::expr).toList());
        broughtIn.keySet().forEach(name -> avoidCapture(name, original, parts, newParts));

        Expr<?> term = original.rebuild(newParts);
        Expr<?> replacement = replace(term, original, place);
        if (replacement != term) {
            aliases.noteReplacement(Matching.THROUGH_ATTRIBUTIONS.open(term), replacement, broughtIn);
        }
        return new Result(replacement, broughtIn.isEmpty() ? Map.of() : broughtIn);
    }

    /**
     * Renames the private variable of this name to its alias, in each of the new parts where it is in scope. It is
     * called when a replacement has introduced a free variable of that name into one of the parts.
     */
    private void avoidCapture(String name, Decomposition term, List<Result> results, List<Expr<?>> newParts) {
        boolean bindsName = false;
        boolean isBroughtIntoScope = false;
        for (int i = 0; i < results.size(); i++) {
            Part part = term.parts().get(i);
            bindsName |= part.kind() == Part.Kind.PRIVATE_VARIABLE
                    && ((Bindable) part.expr()).name().equals(name);
            isBroughtIntoScope |= part.inScope() && results.get(i).aliases().containsKey(name);
        }
        String alias = aliases.of(name);
        for (int i = 0; i < results.size(); i++) {
            boolean isOwnVariable = bindsName && term.parts().get(i).inScope();
            String current = results.get(i).aliases().getOrDefault(name, name);
            if ((isOwnVariable ? isBroughtIntoScope : scope().isPrivate(name))
                    && !current.equals(alias)
                    && aliases.freeIn(newParts.get(i)).contains(current)) {
                newParts.set(i, new Renaming(newParts.get(i), Map.of(current, alias)).result());
            }
        }
    }
}
