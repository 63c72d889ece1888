package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rules that are applied in turn, once or until nothing changes.
 *
 * <pre>Expr&lt;?&gt; simpler = RuleSet.of(dropOnes, dropZeros).repeated().apply(law);</pre>
 *
 * <p>Matching and repeating share a limit on steps for each formula, which is ten million unless another is given. A rule set
 * is immutable, and threads may share it.
 */
public final class RuleSet {
    /**
     * A formula after the rules.
     *
     * @param replacements how many terms were replaced. A term that stands in several places as one object counts once
     */
    public record Result(Expr<?> formula, long replacements) {}

    /** What another round costs for each node, in steps of matching. It makes a refusal about as quick for either. */
    private static final int STEPS_PER_NODE = 10;

    /** What a round costs however small the formula is, in nodes. */
    private static final int NODES_PER_ROUND = 20;

    private final List<Rule> rules;
    private final boolean repeats;
    private final long maxSteps;

    private RuleSet(List<Rule> rules, boolean repeats, long maxSteps) {
        this.rules = rules;
        this.repeats = repeats;
        this.maxSteps = maxSteps;
    }

    public static RuleSet of(Rule... rules) {
        return of(List.of(rules));
    }

    public static RuleSet of(List<Rule> rules) {
        return new RuleSet(List.copyOf(rules), false, StepBudget.STANDARD);
    }

    /** The same rules, applied again and again until a round leaves the formula as it was. */
    public RuleSet repeated() {
        return new RuleSet(rules, true, maxSteps);
    }

    /** The same rules with another limit on steps. */
    public RuleSet withMaxSteps(long maxSteps) {
        return new RuleSet(rules, repeats, maxSteps);
    }

    /**
     * The formula after the rules. What does not change stays the same object.
     *
     * @throws IllegalArgumentException past the limit on steps
     */
    @SuppressWarnings("unchecked") // Nothing at run time depends on a sort.
    public <S extends Sort> Expr<S> apply(Expr<S> formula) {
        return (Expr<S>) rewrite(formula).formula();
    }

    /** As {@link #apply}, and counts the replacements. */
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
