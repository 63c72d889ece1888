package dev.phrasebook.internal.engine;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.LimitFaults;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.Rule;
import dev.phrasebook.rewrite.RuleSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a phrasebook's rewrite rules to each formula that is read, within its limits. */
final class AppliedRules {
    /** Null if there are no rules, so that plain reading does not load the classes for rewriting. */
    private final @Nullable RuleSet rules;

    private final Limits limits;

    AppliedRules(List<Rule> rules, boolean repeats, Limits limits) {
        RuleSet once = rules.isEmpty() ? null : RuleSet.of(rules).withMaxSteps(limits.steps());
        this.rules = once != null && repeats ? once.repeated() : once;
        this.limits = limits;
    }

    RuleSet.Result to(Expr<?> formula) {
        if (rules == null) {
            return new RuleSet.Result(formula, 0);
        }
        try {
            RuleSet.Result result = rules.rewrite(formula);
            limits.check(result.formula());
            return result;
        } catch (StepBudget.Exhausted e) {
            throw LimitFaults.outOfSteps(e);
        }
    }
}
