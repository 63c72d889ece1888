package dev.phrasebook.internal.edit;

import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes a simple diff between the old and the new operands of an application. Equal operands are paired greedily
 * from left to right, and those between them are paired by position.
 */
final class OperandAlignment {
    /** An old operand's index and a new one's. {@code before} is -1 for an insertion, {@code after} for a deletion. */
    record Step(int before, int after) {}

    private OperandAlignment() {}

    /** Returns the steps that turn one list into the other, from left to right. */
    static List<Step> of(List<Expr<?>> before, List<Expr<?>> after) {
        Map<Expr<?>, Deque<Integer>> places = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            places.computeIfAbsent(before.get(i), first -> new ArrayDeque<>()).add(i);
        }
        List<Step> steps = new ArrayList<>();
        int nextBefore = 0;
        int nextAfter = 0;
        for (int i = 0; i < after.size(); i++) {
            Deque<Integer> equal = places.get(after.get(i));
            while (equal != null && !equal.isEmpty() && equal.element() < nextBefore) {
                equal.pop();
            }
            if (equal != null && !equal.isEmpty()) {
                int kept = equal.pop();
                pairInOrder(nextBefore, kept, nextAfter, i, steps);
                steps.add(new Step(kept, i));
                nextBefore = kept + 1;
                nextAfter = i + 1;
            }
        }
        pairInOrder(nextBefore, before.size(), nextAfter, after.size(), steps);
        return steps;
    }

    private static void pairInOrder(int before, int beforeEnd, int after, int afterEnd, List<Step> steps) {
        for (int i = 0; before + i < beforeEnd || after + i < afterEnd; i++) {
            steps.add(new Step(before + i < beforeEnd ? before + i : -1, after + i < afterEnd ? after + i : -1));
        }
    }
}
