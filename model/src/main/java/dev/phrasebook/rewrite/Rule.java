package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.internal.replace.Renaming;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rewrite rule: a {@link Pattern}, a replacement for its matches, and optionally conditions.
 *
 * <pre>{@code
 * Rule rule = Rule.of(Pattern.of(ln(power(a, n)), a, n), times(n, ln(a)))
 *         .when(match -> Numbers.toLong(match.get(n)).isPresent());
 * rule.apply(plus(ln(power(x, 2)), ln(power(x, y))));   // 2 * ln(x) + ln(x^y)
 * }</pre>
 *
 * <p>{@code Phrasebook.rule} makes a rule from text, such as {@code ln(?a^?n) -> ?n * ln(?a)}.
 *
 * <p>A rule makes one pass over a formula, parts first, and does not search its own replacements. If it matches some
 * operands of a longer sum or product, the replacement takes the place of the first of them. A rule from a variable to
 * a variable is a {@linkplain Rewrites#rename renaming}.
 *
 * <p>A rule never lets a private variable, such as the index of a sum, capture another variable or escape its scope. So
 * {@code sum(?c * ?f, k, 1, n) -> ?c * sum(?f, k, 1, n)} moves only factors without k out of a sum.
 *
 * <p>The term that a hole matched keeps its annotations and units, and so does a number, constant or variable that
 * occurs on both sides of the rule. A rule is immutable, and threads may share it.
 */
public final class Rule {
    private final Pattern<?> pattern;
    private final Replacement replacement;
    private final List<Predicate<? super Match>> conditions;

    private Rule(Pattern<?> pattern, Replacement replacement, List<Predicate<? super Match>> conditions) {
        this.pattern = pattern;
        this.replacement = replacement;
        this.conditions = conditions;
    }

    /**
     * Makes a rule whose replacement is a formula. Each variable in it that has the name of a hole is replaced by the
     * term that the hole matched.
     */
    public static <S extends Sort> Rule of(Pattern<S> pattern, Expr<? extends S> replacement) {
        return new Rule(pattern, new TemplateReplacement(replacement, pattern), List.of());
    }

    /**
     * Makes a rule whose replacement is computed from the match. The function must not return null; to leave a match
     * unchanged, return {@link Match#term}.
     */
    public static <S extends Sort> Rule of(
            Pattern<S> pattern, Function<? super Match, ? extends Expr<? extends S>> replacement) {
        return new Rule(pattern, new ComputedReplacement(requireNonNull(replacement)), List.of());
    }

    /**
     * Returns a rule that applies only to matches that meet this condition, and any earlier ones. If a match is
     * rejected, the search tries other ways to match the same term.
     */
    public Rule when(Predicate<? super Match> condition) {
        List<Predicate<? super Match>> more = new ArrayList<>(conditions);
        more.add(condition);
        return new Rule(pattern, replacement, List.copyOf(more));
    }

    public Pattern<?> pattern() {
        return pattern;
    }

    /**
     * Applies the rule in one pass over the formula. Use a {@link RuleSet} to apply several rules, repeat them, or
     * count the replacements.
     *
     * @throws IllegalArgumentException if matching takes more than ten million steps
     */
    public <S extends Sort> Expr<S> apply(Expr<S> formula) {
        return RuleSet.of(this).apply(formula);
    }

    RuleSet.Result rewrite(Expr<?> formula, StepBudget budget) {
        if (!pattern.mayMatchIn(formula)) {
            return new RuleSet.Result(formula, 0);
        }
        // A rule from a variable to a variable is a renaming, which also reaches functions and derivatives.
        if (pattern.holes().isEmpty()
                && pattern.formula() instanceof Variable<?> from
                && replacement instanceof TemplateReplacement template
                && template.formula() instanceof Variable<?> to) {
            boolean applies = pattern.match(from).filter(this::accepts).isPresent();
            Renaming renaming = new Renaming(formula, applies ? Map.of(from.name(), to.name()) : Map.of());
            return new RuleSet.Result(renaming.result(), renaming.renamed());
        }
        return new RulePass(this, budget).over(formula);
    }

    /** Returns the replacement for a match, or empty if a condition fails or the replacement cannot be built. */
    Optional<Expr<?>> replace(Match match, UnaryOperator<String> incomingName) {
        return accepts(match) ? replacement.of(match, incomingName) : Optional.empty();
    }

    private boolean accepts(Match match) {
        return conditions.stream().allMatch(condition -> condition.test(match));
    }

    /** Rules are equal if their patterns, replacements and conditions are. A lambda equals only itself. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule that
                && pattern.equals(that.pattern)
                && replacement.equals(that.replacement)
                && conditions.equals(that.conditions);
    }

    @Override
    public int hashCode() {
        return Objects.hash(pattern, replacement, conditions);
    }

    @Override
    public String toString() {
        return pattern.formula() + " -> " + replacement;
    }
}
