package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A replacement given as a formula that contains the pattern's holes.
 *
 * <p>While the holes are filled, each private variable of the rule has a {@link VariableNames#placeholder} as its name,
 * both in the template and in the values of the holes. Suppose that {@code sum(?f, k, 1, n) -> sum(?f, k, 0, n)}
 * matches a sum over i. The new sum then binds the i in the value of {@code ?f}, and captures nothing else.
 */
final class TemplateReplacement implements Replacement {
    private final Expr<?> formula;
    private final Set<String> holes;
    private final FixedTerms fixedTerms;
    /** The formula with placeholders for its private variables, and stand-ins for its fixed terms. */
    private final Expr<?> withPlaceholders;

    /** The holes that a construct binds, as in {@code diff(y, ?x)}. The rule applies only if they match variables. */
    private final Set<String> boundHoles = new HashSet<>();

    /** Whether either side of the rule binds a variable. If not, there are no placeholders to remove. */
    private final boolean bindsVariables;

    TemplateReplacement(Expr<?> formula, Pattern<?> pattern) {
        this.formula = formula;
        this.holes = pattern.holes();
        this.fixedTerms = new FixedTerms(pattern, formula);
        this.withPlaceholders = new PlaceholderWriter().walk(fixedTerms.template());
        this.bindsVariables = Stream.of(formula, pattern.formula())
                .flatMap(Rewrites::subterms)
                .anyMatch(term -> Decomposition.of(term).parts().stream().anyMatch(Part::binds));
    }

    Expr<?> formula() {
        return formula;
    }

    @Override
    public Optional<Expr<?>> of(Match match, UnaryOperator<String> incomingName) {
        if (!boundHoles.stream().allMatch(hole -> match.get(hole) instanceof Bindable)) {
            return Optional.empty();
        }
        Expr<?> filled = withPlaceholders.rewrite(node -> {
            if (!(node instanceof Variable<?> variable)) {
                return node;
            }
            if (holes.contains(variable.name())) {
                return requireNonNull(match.bindings().get(variable.name())).comparable();
            }
            Expr<?> kept = fixedTerms.termFor(variable.name(), match.bindings());
            return kept != null ? kept : Variables.any(incomingName.apply(variable.name()));
        });
        if (!bindsVariables) {
            return Optional.of(filled);
        }
        boolean setsVariableFree = filled.freeVariables().stream().anyMatch(VariableNames::isPlaceholder);
        return setsVariableFree ? Optional.empty() : Optional.of(withoutPlaceholders(filled, match));
    }

    /**
     * Renames each placeholder to the name that its variable had in the formula, or else in the rule. A number is
     * appended if that name is taken.
     */
    private static Expr<?> withoutPlaceholders(Expr<?> filled, Match match) {
        Set<String> taken = VariableNames.in(filled);
        Map<Expr<?>, Expr<?>> variables = new HashMap<>();
        for (String placeholder :
                taken.stream().filter(VariableNames::isPlaceholder).toList()) {
            Bindings.Value matched = match.bindings().get(placeholder);
            String wanted = matched == null ? VariableNames.original(placeholder) : ((Bindable) matched.term()).name();
            String name = wanted;
            for (int suffix = 1; !taken.add(name); suffix++) {
                name = wanted + suffix;
            }
            variables.put(Variables.any(placeholder), Variables.any(name));
        }
        return filled.rewrite(node -> variables.getOrDefault(node, node));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TemplateReplacement that && formula.equals(that.formula);
    }

    @Override
    public int hashCode() {
        return formula.hashCode();
    }

    @Override
    public String toString() {
        return formula.toString();
    }

    /** Renames the private variables to their placeholders, and notes the bound holes. */
    private final class PlaceholderWriter extends TermWalker<Expr<?>> {
        @Override
        protected boolean walks(Part part) {
            return true;
        }

        @Override
        protected Object contextOf(Expr<?> term) {
            return scope().snapshot();
        }

        @Override
        protected Expr<?> leave(Decomposition term, Part place, List<@Nullable Expr<?>> results) {
            if (place.binds() && place.expr() instanceof Bindable bound && holes.contains(bound.name())) {
                boundHoles.add(bound.name());
            }
            return term.term() instanceof Variable<?> variable
                            && scope().isPrivate(variable.name())
                            && !holes.contains(variable.name())
                    ? Variables.any(VariableNames.placeholder(variable.name()))
                    : term.rebuildWalked(results);
        }
    }
}
