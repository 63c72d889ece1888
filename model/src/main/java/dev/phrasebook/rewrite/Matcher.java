package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.Scope;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Matches a pattern against one term, by backtracking search. Read this class first to understand matching.
 *
 * <p>A {@link MatchState} holds the {@link Goal}s still to solve and the holes filled so far. Solving a goal gives zero
 * or more next states: {@link TermMatcher} does that for a single term, and {@link OperandMatcher} for operands in any
 * order. The untried states are kept on an explicit stack, so a pattern may have any depth.
 */
final class Matcher {
    /** The steps charged for a state, which takes about as long as listing this many operands. */
    private static final int STEPS_PER_STATE = 4;

    private final Pattern<?> pattern;
    private final StepBudget budget;
    private final OperandMatcher operandMatcher;
    private final TermMatcher termMatcher;

    /** Makes a matcher. The scope holds the variables that are bound around the terms to be matched. */
    Matcher(Pattern<?> pattern, Scope scope, StepBudget budget) {
        this.pattern = pattern;
        this.budget = budget;
        this.operandMatcher = new OperandMatcher(pattern, budget);
        this.termMatcher = new TermMatcher(pattern, scope, operandMatcher, budget);
    }

    /**
     * Returns the results for the accepted matches of a term. There is at most one, unless the pattern matches several
     * disjoint groups of the term's operands.
     *
     * @param accept returns the result for a match, or empty to make the search try another way
     */
    <R> List<R> matches(Expr<?> term, Function<Match, Optional<R>> accept) {
        Goal.Term whole = new Goal.Term(pattern.formula(), term, BoundPairs.NONE, false);
        Symbol<?> operator = Operands.operatorOf(pattern.formula());
        if (operator == null) {
            return search(
                            whole,
                            end -> accept.apply(new Match(term, term, new BitSet(), end.bindings(), pattern.holes())))
                    .map(List::of)
                    .orElse(List.of());
        }
        return operator.equals(Operands.operatorOf(term))
                ? matchesAmong(new Operands(term, operator, budget), whole, accept)
                : List.of();
    }

    /** Matches repeatedly among the operands that no earlier match has taken. */
    private <R> List<R> matchesAmong(Operands operands, Goal.Term whole, Function<Match, Optional<R>> accept) {
        List<R> results = new ArrayList<>();
        BitSet unused = operands.indexes();
        while (true) {
            Optional<R> result = search(operandMatcher.start(whole, operands, unused, true), end -> {
                BitSet taken = (BitSet) unused.clone();
                taken.andNot(end.leftOver());
                boolean isWhole = taken.cardinality() == operands.list().size();
                Expr<?> matched = isWhole ? whole.term() : operands.only(taken);
                Expr<?> start = isWhole ? matched : operands.get(taken.nextSetBit(0));
                budget.spend(operands.list().size());
                Optional<R> accepted = accept.apply(new Match(matched, start, taken, end.bindings(), pattern.holes()));
                if (accepted.isPresent()) {
                    unused.andNot(taken);
                }
                return accepted;
            });
            if (result.isEmpty()) {
                return results;
            }
            results.add(result.get());
        }
    }

    /** Searches depth first, until a state with no goal left is accepted. */
    private <R> Optional<R> search(Goal goal, Function<MatchState, Optional<R>> accept) {
        Deque<Iterator<MatchState>> choices = new ArrayDeque<>();
        choices.push(MatchState.start(goal).asOnlyChoice());
        while (!choices.isEmpty()) {
            if (!choices.element().hasNext()) {
                choices.pop();
                continue;
            }
            budget.spend(STEPS_PER_STATE);
            MatchState state = choices.element().next();
            MatchState.Agenda agenda = state.agenda();
            if (agenda != null) {
                choices.push(solve(agenda.first(), state.withAgenda(agenda.rest())));
            } else if (!state.postponed().isEmpty()) {
                choices.push(operandMatcher.resume(state));
            } else {
                Optional<R> result = accept.apply(state);
                if (result.isPresent()) {
                    return result;
                }
            }
        }
        return Optional.empty();
    }

    private Iterator<MatchState> solve(Goal goal, MatchState state) {
        if (goal instanceof Goal.OperandAssignment operands) {
            return operandMatcher.solve(operands, state);
        }
        MatchState next = goal instanceof Goal.SameTerm same
                ? termMatcher.solve(same, state)
                : termMatcher.solve((Goal.Term) goal, state);
        return next == null ? MatchState.failure() : next.asOnlyChoice();
    }
}
