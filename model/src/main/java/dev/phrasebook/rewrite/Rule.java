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
 * Replaces what a {@link Pattern} matches.
 *
 * <pre>
 * Rule rule = Rule.of(Pattern.of(ln(power(a, n)), a, n), times(n, ln(a)))
 *         .when(match -&gt; Numbers.toLong(match.get(n)).isPresent());
 * Expr&lt;?&gt; simpler = rule.apply(law);
 * </pre>
 *
 * <p>{@code Phrasebook.rule} makes one from text, such as {@code ln(?a^?n) -> ?n * ln(?a)}.
 *
 * <p>A rule goes once through a formula, parts first, and not through its own results. If it matches some operands of a longer
 * sum or product, the replacement stands where the first of them stood. A rule from a variable to a variable is a
 * {@linkplain Rewrites#rename renaming}.
 *
 * <p>No private variable captures another, and none is set free: {@code sum(?c * ?f, k, 1, n) -> ?c * sum(?f, k, 1, n)} takes only factors
 * without k out of a sum. What a hole stood for keeps its annotations and units, and so does a number, constant or variable
 * that stands on both sides. A rule is immutable, and threads may share it.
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

    /** Makes a rule whose replacement is a formula. In that, a variable with the name of a hole is what the hole stood for. */
    public static <S extends Sort> Rule of(Pattern<S> pattern, Expr<? extends S> replacement) {
        return new Rule(pattern, new TemplateReplacement(replacement, pattern), List.of());
    }

    /** Makes a rule whose replacement is computed from the match. */
    public static <S extends Sort> Rule of(
            Pattern<S> pattern, Function<? super Match, ? extends Expr<? extends S>> replacement) {
        return new Rule(pattern, new ComputedReplacement(requireNonNull(replacement)), List.of());
    }

    /** The same rule, for the matches that meet a condition. If one does not, other ways to match the term are tried. */
    public Rule when(Predicate<? super Match> condition) {
        List<Predicate<? super Match>> more = new ArrayList<>(conditions);
        more.add(condition);
        return new Rule(pattern, replacement, List.copyOf(more));
    }

    public Pattern<?> pattern() {
        return pattern;
    }

    /**
     * Applies the rule once. {@link RuleSet} applies several, repeats them, and counts what they replace.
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

    /** What stands for a match, or nothing if the rule does not apply to it. */
    Optional<Expr<?>> replace(Match match, UnaryOperator<String> incomingName) {
        return accepts(match) ? replacement.of(match, incomingName) : Optional.empty();
    }

    private boolean accepts(Match match) {
        return conditions.stream().allMatch(condition -> condition.test(match));
    }

    /** Rules are equal if their patterns and replacements are, and they have the very same Java code. */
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
