package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.replace.Renaming;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes one rule once through one formula, parts first. */
final class RulePass extends PatternWalker<Expr<?>> {
    private record Change(Match match, Expr<?> replacement) {
        /** A replacement that only lacks the term's annotations is no reason to drop them. */
        boolean changesNothing() {
            return replacement.equals(match.term())
                    || replacement.equals(Matching.THROUGH_ATTRIBUTIONS.open(match.term()));
        }
    }

    private final Rule rule;
    private final StepBudget budget;

    /** The real name for each temporary one that keeps a new variable from being captured. */
    private final Map<String, String> incoming = new HashMap<>();

    private long replacements;

    RulePass(Rule rule, StepBudget budget) {
        super(rule.pattern(), budget);
        this.rule = rule;
        this.budget = budget;
    }

    RuleSet.Result over(Expr<?> formula) {
        Expr<?> result = walk(formula);
        // The renaming gives another name to each private variable that would capture one of these.
        return new RuleSet.Result(incoming.isEmpty() ? result : new Renaming(result, incoming).result(), replacements);
    }

    @Override
    protected Expr<?> leave(Decomposition original, Part place, List<@Nullable Expr<?>> results) {
        Expr<?> term = original.rebuildWalked(results);
        Map<BitSet, Expr<?>> changedOperands = new HashMap<>();
        for (Change change : matchesOnLeaving(term, this::changeFor)) {
            if (change.changesNothing()) {
                continue;
            }
            replacements++;
            if (change.match().operands().isEmpty()) {
                return change.replacement();
            }
            changedOperands.put(change.match().operands(), change.replacement());
        }
        return changedOperands.isEmpty()
                ? term
                : new Operands(term, requireNonNull(Operands.operatorOf(term)), budget).replacing(changedOperands);
    }

    private Optional<Change> changeFor(Match match) {
        return rule.replace(match, this::incomingName).map(replacement -> new Change(match, replacement));
    }

    private String incomingName(String name) {
        if (!scope().isPrivate(name)) {
            return name;
        }
        incoming.put(VariableNames.incoming(name), name);
        return VariableNames.incoming(name);
    }
}
