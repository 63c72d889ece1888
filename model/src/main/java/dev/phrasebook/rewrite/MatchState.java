package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point in the search for a match. It is immutable, so the search can backtrack to it.
 *
 * @param agenda the goals to solve next, or null if there are none
 * @param postponed the operations in which only empty holes remain. They wait, since another goal may fill those holes
 * @param leftOver the operands of the whole term that the match does not cover
 */
record MatchState(@Nullable Agenda agenda, List<Goal.OperandAssignment> postponed, Bindings bindings, BitSet leftOver) {
    /** A linked list of goals. */
    record Agenda(Goal first, @Nullable Agenda rest) {}

    static MatchState start(Goal goal) {
        return new MatchState(new Agenda(goal, null), List.of(), Bindings.NONE, new BitSet());
    }

    /** Returns this state with a goal added at the front of the agenda. */
    MatchState push(Goal goal) {
        return withAgenda(new Agenda(goal, agenda));
    }

    MatchState withAgenda(@Nullable Agenda goals) {
        return new MatchState(goals, postponed, bindings, leftOver);
    }

    MatchState postpone(Goal.OperandAssignment goal) {
        List<Goal.OperandAssignment> more = new ArrayList<>(postponed);
        more.add(goal);
        return new MatchState(agenda, more, bindings, leftOver);
    }

    MatchState withoutPostponed(int index) {
        List<Goal.OperandAssignment> fewer = new ArrayList<>(postponed);
        fewer.remove(index);
        return new MatchState(agenda, fewer, bindings, leftOver);
    }

    /** Returns this state with a hole filled, or with the name of a private variable recorded. */
    MatchState bind(String name, Expr<?> term, BoundPairs bound) {
        Bindings.Value value = new Bindings.Value(term, bound.withPlaceholders(term));
        return new MatchState(agenda, postponed, bindings.with(name, value), leftOver);
    }

    /** Returns this state with a record of what a number, constant or variable matched, for {@link FixedTerms}. */
    MatchState afterFixed(Goal.Term goal) {
        return goal.isLiteral()
                ? this
                : new MatchState(agenda, postponed, bindings.withFixed(goal.pattern(), goal.term()), leftOver);
    }

    MatchState leaving(BitSet operands) {
        return new MatchState(agenda, postponed, bindings, operands);
    }

    /** Returns the choices of a goal that leads only to this state. */
    Iterator<MatchState> asOnlyChoice() {
        return List.of(this).iterator();
    }

    /** Returns the choices of a goal that fails: none. */
    static Iterator<MatchState> failure() {
        return Collections.emptyIterator();
    }
}
