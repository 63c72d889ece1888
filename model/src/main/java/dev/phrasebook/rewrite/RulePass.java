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

/** Applies one {@link Rule} in one bottom-up pass over a formula, and counts the replacements. */
final class RulePass extends PatternWalker<Expr<?>> {
    private record Change(Match match, Expr<?> replacement) {
        /** Returns whether the replacement equals the term, or only lacks its annotations, which are then kept. */
        boolean changesNothing() {
            return replacement.equals(match.term())
                    || replacement.equals(Matching.THROUGH_ATTRIBUTIONS.open(match.term()));
        }
    }

    private final Rule rule;
    private final StepBudget budget;

    /** Maps the temporary name of each variable that the rule has inserted back to its real name. */
    private final Map<String, String> incoming = new HashMap<>();

    private long replacements;

    RulePass(Rule rule, StepBudget budget) {
        super(rule.pattern(), budget);
        this.rule = rule;
        this.budget = budget;
    }

    RuleSet.Result over(Expr<?> formula) {
        Expr<?> result = walk(formula);
        // Restoring the real names also renames each private variable that would capture one of them.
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

    /** Returns the name under which to insert a free variable here: a temporary one if it would be captured. */
    private String incomingName(String name) {
        if (!scope().isPrivate(name)) {
            return name;
        }
        incoming.put(VariableNames.incoming(name), name);
        return VariableNames.incoming(name);
    }
}
