package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import java.util.BitSet;
import java.util.List;

/** A condition that the {@link Matcher} must still satisfy for a match to succeed. */
sealed interface Goal {
    /**
     * A part of the pattern must match a term.
     *
     * @param bound the variables that the pattern and the term bind around this place
     * @param isLiteral whether {@code pattern} is really a term that a hole matched earlier, and so has no holes
     */
    record Term(Expr<?> pattern, Expr<?> term, BoundPairs bound, boolean isLiteral) implements Goal {
        /** Returns the goal that a part of this pattern matches a part of this term. */
        Term part(Expr<?> patternPart, Expr<?> termPart) {
            return new Term(patternPart, termPart, bound, isLiteral);
        }
    }

    /** A hole occurs again, so a term must equal its value, allowing for operand order and the form of numbers. */
    record SameTerm(Expr<?> value, Expr<?> term, BoundPairs bound) implements Goal {}

    /**
     * The operands of a sum, product, conjunction or disjunction must be assigned to those of the pattern.
     *
     * @param whole the goal for the two operations
     * @param operands the operands of the term
     * @param unused the indexes of the term's operands that are not assigned yet
     * @param patterns the pattern's remaining operands that are not holes. Each takes one operand
     * @param values the operands of the values of filled holes. Each must be found among the term's operands
     * @param holes the holes that remain, each listed as often as it occurs
     * @param isRoot whether this operation is the whole pattern, which may leave operands unassigned
     */
    record OperandAssignment(
            Term whole,
            Operands operands,
            BitSet unused,
            List<Expr<?>> patterns,
            List<Expr<?>> values,
            List<String> holes,
            boolean isRoot)
            implements Goal {
        /** Returns the goal that remains after the operands in {@code taken} are assigned. */
        OperandAssignment next(BitSet taken, List<Expr<?>> patterns, List<Expr<?>> values, List<String> holes) {
            BitSet left = (BitSet) unused.clone();
            left.andNot(taken);
            return new OperandAssignment(whole, operands, left, patterns, values, holes, isRoot);
        }

        /** Returns the least number of operands that this goal needs. */
        int needed() {
            return patterns.size() + values.size() + holes.size();
        }
    }
}
