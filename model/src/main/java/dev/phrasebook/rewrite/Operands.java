package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Or;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The flattened operands of a sum, product, conjunction or disjunction: {@code a * (b * c)} has a, b and c. It can
 * rebuild the operation with some operands removed or replaced, keeping the nesting of the others.
 */
final class Operands {
    /** An operation that is being rebuilt. */
    private static final class Level {
        final Expr<?> node;
        final Iterator<Expr<?>> unvisited;
        final List<Expr<?>> kept = new ArrayList<>();
        boolean isChanged;

        Level(Expr<?> node) {
            this.node = node;
            this.unvisited = argumentsOf(node).iterator();
        }
    }

    private final Expr<?> operation;
    private final Symbol<?> operator;
    private final List<Expr<?>> operands = new ArrayList<>();

    /** Flattens an operation. A term that is not an application of the operator counts as a single operand. */
    Operands(Expr<?> operation, Symbol<?> operator, StepBudget budget) {
        this.operation = operation;
        this.operator = operator;
        Deque<Expr<?>> unvisited = new ArrayDeque<>();
        unvisited.push(operation);
        while (!unvisited.isEmpty()) {
            budget.spend(1);
            Expr<?> next = unvisited.pop();
            if (isNested(next)) {
                List<Expr<?>> arguments = argumentsOf(next);
                for (int i = arguments.size() - 1; i >= 0; i--) {
                    unvisited.push(arguments.get(i));
                }
            } else {
                operands.add(next);
            }
        }
    }

    /**
     * Returns the operator if the term is a sum, product, conjunction or disjunction with at least two operands, and
     * otherwise null.
     */
    static @Nullable Symbol<?> operatorOf(Expr<?> term) {
        Expr<?> bare = Matching.THROUGH_ATTRIBUTIONS.open(term);
        boolean isUnordered =
                bare instanceof Plus || bare instanceof Times || bare instanceof And || bare instanceof Or;
        return isUnordered && bare.children().size() > 2 ? LeadingSymbol.of(bare) : null;
    }

    Symbol<?> operator() {
        return operator;
    }

    List<Expr<?>> list() {
        return operands;
    }

    Expr<?> get(int index) {
        return operands.get(index);
    }

    /** Returns a new set of the indexes of all operands. */
    BitSet indexes() {
        BitSet all = new BitSet();
        all.set(0, operands.size());
        return all;
    }

    /** Returns the operation on just the chosen operands, or the operand itself if only one is chosen. */
    Expr<?> only(BitSet chosen) {
        return chosen.cardinality() == 1
                ? operands.get(chosen.nextSetBit(0))
                : rebuild(index -> chosen.get(index) ? operands.get(index) : null, false);
    }

    /** Returns the operation with each group of operands replaced by one term, in the place of the group's first. */
    Expr<?> replacing(Map<BitSet, Expr<?>> groups) {
        List<@Nullable Expr<?>> after = new ArrayList<>(operands);
        groups.forEach((group, replacement) -> {
            group.stream().forEach(index -> after.set(index, null));
            after.set(group.nextSetBit(0), replacement);
        });
        return rebuild(after::get, true);
    }

    /**
     * Rebuilds the operation, without recursion.
     *
     * @param operandAt returns the new operand for an index, or null to remove that operand
     * @param keepsAnnotations whether a level that changes keeps the annotations on itself and its operator
     */
    @SuppressWarnings("ReferenceEquality")
    private Expr<?> rebuild(IntFunction<@Nullable Expr<?>> operandAt, boolean keepsAnnotations) {
        Deque<Level> path = new ArrayDeque<>();
        path.push(new Level(operation));
        int index = 0;
        while (true) {
            Expr<?> before;
            Expr<?> after;
            if (path.element().unvisited.hasNext()) {
                before = path.element().unvisited.next();
                if (isNested(before)) {
                    path.push(new Level(before));
                    continue;
                }
                after = operandAt.apply(index++);
            } else {
                Level finished = path.pop();
                before = finished.node;
                after = assemble(finished, keepsAnnotations);
                if (path.isEmpty()) {
                    return requireNonNull(after);
                }
            }
            path.element().isChanged |= after != before;
            if (after != null) {
                path.element().kept.add(after);
            }
        }
    }

    /** Builds one level from its remaining operands. One operand replaces the level, and none gives null. */
    private @Nullable Expr<?> assemble(Level level, boolean keepsAnnotations) {
        if (!level.isChanged) {
            return level.node;
        }
        if (level.kept.size() < 2) {
            return level.kept.isEmpty() ? null : level.kept.get(0);
        }
        return keepsAnnotations
                ? Matching.withAttributionsOf(
                        level.node, Exprs.apply(LeadingSymbol.headOf(Attribution.strip(level.node)), level.kept))
                : Exprs.apply(operator, level.kept);
    }

    private boolean isNested(Expr<?> node) {
        return operator.equals(operatorOf(node));
    }

    private static List<Expr<?>> argumentsOf(Expr<?> operation) {
        return ((Application<?>) Attribution.strip(operation)).arguments();
    }
}
