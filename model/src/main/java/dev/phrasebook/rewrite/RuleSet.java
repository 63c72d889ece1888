package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A list of rules that are applied in order, once or until nothing changes. Each rule gets the result of the one before
 * it, and one pass of every rule is a <em>round</em>.
 *
 * <pre>{@code
 * Rule dropOnes = Rule.of(Pattern.of(times(1, a), a), a);
 * Rule dropZeros = Rule.of(Pattern.of(plus(0, a), a), a);
 * RuleSet.of(dropOnes, dropZeros).repeated().apply(times(x, plus(0, 1)));   // x
 * }</pre>
 *
 * <p>Matching and repeating share a limit on steps for each formula, which is ten million by default. A rule set is
 * immutable, and threads may share it.
 */
public final class RuleSet {
    /**
     * The outcome of {@link RuleSet#rewrite}.
     *
     * @param formula the formula after the rules were applied
     * @param replacements how many terms were replaced. A term that occurs in several places as one instance counts
     *     once
     */
    public record Result(Expr<?> formula, long replacements) {}

    /** The steps charged for each node in a further round, so that a step takes about as long as one of matching. */
    private static final int STEPS_PER_NODE = 10;

    /** The fixed cost of a round, as a number of nodes. */
    private static final int NODES_PER_ROUND = 20;

    private final List<Rule> rules;
    private final boolean repeats;
    private final long maxSteps;

    private RuleSet(List<Rule> rules, boolean repeats, long maxSteps) {
        this.rules = rules;
        this.repeats = repeats;
        this.maxSteps = maxSteps;
    }

    /** Makes a set that applies each rule once, in the order given. */
    public static RuleSet of(Rule... rules) {
        return of(List.of(rules));
    }

    /** Makes a set that applies each rule once, in the order of the list. */
    public static RuleSet of(List<Rule> rules) {
        return new RuleSet(List.copyOf(rules), false, StepBudget.STANDARD);
    }

    /** Returns a set that repeats these rules until a round leaves the formula unchanged. */
    public RuleSet repeated() {
        return new RuleSet(rules, true, maxSteps);
    }

    /** Returns a set with the same rules and another limit on the steps for each formula. */
    public RuleSet withMaxSteps(long maxSteps) {
        return new RuleSet(rules, repeats, maxSteps);
    }

    /**
     * Applies the rules and returns the new formula. Unchanged terms are not copied.
     *
     * @throws IllegalArgumentException if the limit on steps is exceeded, as it is if repeated rules never settle
     */
    @SuppressWarnings("unchecked") // Nothing at run time depends on a sort.
    public <S extends Sort> Expr<S> apply(Expr<S> formula) {
        return (Expr<S>) rewrite(formula).formula();
    }

    /**
     * Does the same as {@link #apply}, and also counts the replacements. A round that ends with the formula it began
     * with adds none.
     *
     * @throws IllegalArgumentException if the limit on steps is exceeded
     */
    public Result rewrite(Expr<?> formula) {
        StepBudget budget = new StepBudget(maxSteps);
        Result total = new Result(formula, 0);
        while (true) {
            Result round = round(total.formula(), budget);
            if (round.formula().equals(total.formula())) {
                return total;
            }
            total = new Result(round.formula(), total.replacements() + round.replacements());
            if (!repeats) {
                return total;
            }
            budget.setWork("repeating the rules, which may never settle,");
            long nodes = Math.min(total.formula().size(), Integer.MAX_VALUE) + NODES_PER_ROUND;
            budget.spend(nodes * STEPS_PER_NODE);
        }
    }

    private Result round(Expr<?> formula, StepBudget budget) {
        Result total = new Result(formula, 0);
        for (Rule rule : rules) {
            Result result = rule.rewrite(total.formula(), budget);
            total = new Result(result.formula(), total.replacements() + result.replacements());
        }
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleSet that
                && rules.equals(that.rules)
                && repeats == that.repeats
                && maxSteps == that.maxSteps;
    }

    @Override
    public int hashCode() {
        return Objects.hash(rules, repeats, maxSteps);
    }

    @Override
    public String toString() {
        return rules + (repeats ? " repeated" : "");
    }
}
