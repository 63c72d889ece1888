package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.Goal.OperandAssignment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Matches the operands of a sum, product, conjunction or disjunction in any order.
 *
 * <p>It makes the choices with the fewest alternatives first. Each operand of the pattern that is not a hole takes one
 * operand of the term. Then each filled hole takes the operands of its value. An empty hole must try subsets of the
 * rest, so it waits until no other goal is left.
 */
final class OperandMatcher {
    private static final BitSet NOTHING = new BitSet();

    private final Pattern<?> pattern;
    private final StepBudget budget;

    OperandMatcher(Pattern<?> pattern, StepBudget budget) {
        this.pattern = pattern;
        this.budget = budget;
    }

    /** Makes the first goal for an operation, by separating the pattern's operands into holes and others. */
    OperandAssignment start(Goal.Term whole, Operands operands, BitSet unused, boolean isRoot) {
        List<Expr<?>> patterns = new ArrayList<>();
        List<String> holes = new ArrayList<>();
        for (Expr<?> wanted : new Operands(whole.pattern(), operands.operator(), budget).list()) {
            String hole = whole.isLiteral() ? null : pattern.holeName(wanted);
            if (hole == null) {
                patterns.add(wanted);
            } else {
                holes.add(hole);
            }
        }
        return new OperandAssignment(whole, operands, unused, patterns, List.of(), holes, isRoot);
    }

    /** Takes one step of the assignment, and returns a state for each way to take it. */
    Iterator<MatchState> solve(OperandAssignment goal, MatchState state) {
        int available = goal.unused().cardinality();
        boolean takesAnyNumber = goal.isRoot() || !goal.holes().isEmpty();
        if (available < goal.needed() || (available > goal.needed() && !takesAnyNumber)) {
            return MatchState.failure();
        }
        if (!goal.patterns().isEmpty()) {
            return map(
                    distinctOperands(goal),
                    index -> state.push(goal.next(only(index), rest(goal.patterns()), goal.values(), goal.holes()))
                            .push(goal.whole()
                                    .part(
                                            goal.patterns().get(0),
                                            goal.operands().get(index))));
        }
        if (!goal.values().isEmpty()) {
            return map(
                    distinctOperands(goal),
                    index -> state.push(goal.next(only(index), List.of(), rest(goal.values()), goal.holes()))
                            .push(new Goal.SameTerm(
                                    goal.values().get(0),
                                    goal.operands().get(index),
                                    goal.whole().bound())));
        }
        if (hasFilledHole(goal, state)) {
            return state.push(withValuesForFilledHoles(goal, state)).asOnlyChoice();
        }
        if (goal.holes().isEmpty()) {
            return (goal.isRoot() ? state.leaving(goal.unused()) : state).asOnlyChoice();
        }
        boolean hasNoChoice = goal.holes().size() == 1 && !goal.isRoot();
        return hasNoChoice
                ? fill(goal, goal.unused(), state).asOnlyChoice()
                : state.postpone(goal).asOnlyChoice();
    }

    /**
     * Continues a postponed goal: one with a hole that has since been filled, or else that with the fewest operands.
     */
    Iterator<MatchState> resume(MatchState state) {
        List<OperandAssignment> postponed = state.postponed();
        int smallest = 0;
        for (int i = 0; i < postponed.size(); i++) {
            if (hasFilledHole(postponed.get(i), state)) {
                return solve(postponed.get(i), state.withoutPostponed(i));
            }
            if (postponed.get(i).unused().cardinality()
                    < postponed.get(smallest).unused().cardinality()) {
                smallest = i;
            }
        }
        OperandAssignment goal = postponed.get(smallest);
        MatchState others = state.withoutPostponed(smallest);
        return map(choicesForFirstHole(goal), chosen -> fill(goal, chosen, others));
    }

    /** Lists the sets of operands that the first hole may take, leaving enough for the other holes. */
    private Iterator<BitSet> choicesForFirstHole(OperandAssignment goal) {
        int available = goal.unused().cardinality();
        if (goal.holes().size() == 1) {
            return allAndThenFewer(goal.unused());
        }
        int times = Collections.frequency(goal.holes(), goal.holes().get(0));
        int forOtherHoles = goal.holes().size() - times;
        BitSet candidates = times == 1 ? goal.unused() : repeatedOperands(goal, times);
        return new Subsets(candidates, Math.min(candidates.cardinality(), available - forOtherHoles) / times);
    }

    /** Lists the choices for the last hole: all the operands, and then ever fewer in case a match is rejected. */
    private static Iterator<BitSet> allAndThenFewer(BitSet operands) {
        Iterator<BitSet> leftOut = new Subsets(operands, operands.cardinality() - 1);
        return new Iterator<>() {
            private boolean isFirst = true;

            @Override
            public boolean hasNext() {
                return isFirst || leftOut.hasNext();
            }

            @Override
            public BitSet next() {
                BitSet chosen = (BitSet) operands.clone();
                chosen.andNot(isFirst ? NOTHING : leftOut.next());
                isFirst = false;
                return chosen;
            }
        };
    }

    /**
     * Returns the operands that may occur at least this many times, judging by their fingerprints. Without this filter,
     * {@code ?a + ?a} would try every subset of a long sum.
     */
    private BitSet repeatedOperands(OperandAssignment goal, int times) {
        Map<Integer, BitSet> alike = new HashMap<>();
        goal.unused().stream()
                .forEach(index -> alike.computeIfAbsent(
                                Fingerprint.of(goal.operands().get(index), budget), fingerprint -> new BitSet())
                        .set(index));
        BitSet repeated = new BitSet();
        alike.values().stream().filter(group -> group.cardinality() >= times).forEach(repeated::or);
        return repeated;
    }

    /** Fills the first hole with the chosen operands, and adds the goal for the rest. */
    private MatchState fill(OperandAssignment goal, BitSet chosen, MatchState state) {
        budget.spend(chosen.cardinality() == 1 ? 1 : goal.operands().list().size());
        return state.bind(
                        goal.holes().get(0),
                        goal.operands().only(chosen),
                        goal.whole().bound())
                .push(goal.next(chosen, List.of(), List.of(), rest(goal.holes())));
    }

    private static boolean hasFilledHole(OperandAssignment goal, MatchState state) {
        for (String hole : goal.holes()) {
            if (state.bindings().get(hole) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the goal with each filled hole replaced by the operands of its value. */
    private OperandAssignment withValuesForFilledHoles(OperandAssignment goal, MatchState state) {
        List<Expr<?>> values = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (String hole : goal.holes()) {
            Bindings.Value value = state.bindings().get(hole);
            if (value == null) {
                empty.add(hole);
            } else {
                values.addAll(new Operands(value.comparable(), goal.operands().operator(), budget).list());
            }
        }
        return goal.next(NOTHING, List.of(), values, empty);
    }

    /** Lists the indexes of the unused operands. It skips duplicates, which would match or fail in the same way. */
    private Iterator<Integer> distinctOperands(OperandAssignment goal) {
        Set<Expr<?>> seen = new HashSet<>();
        return goal.unused().stream()
                .filter(index -> {
                    budget.spend(1);
                    return seen.add(goal.operands().get(index));
                })
                .iterator();
    }

    private static BitSet only(int index) {
        BitSet one = new BitSet();
        one.set(index);
        return one;
    }

    /** The list without its first member. */
    private static <T> List<T> rest(List<T> list) {
        return list.subList(1, list.size());
    }

    private static <T> Iterator<MatchState> map(Iterator<T> choices, Function<T, MatchState> outcome) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return choices.hasNext();
            }

            @Override
            public MatchState next() {
                return outcome.apply(choices.next());
            }
        };
    }
}
