package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import java.util.BitSet;
import java.util.List;

/** Something that must still hold for a match to succeed. */
sealed interface Goal {
    /**
     * A part of the pattern must match a term.
     *
     * @param isLiteral whether the part comes from the formula and not from the pattern, so that it has no holes
     */
    record Term(Expr<?> pattern, Expr<?> term, BoundPairs bound, boolean isLiteral) implements Goal {
        /** The goal for a part of this pattern and a part of this term. */
        Term part(Expr<?> patternPart, Expr<?> termPart) {
            return new Term(patternPart, termPart, bound, isLiteral);
        }
    }

    /** A term must be the one that a hole already stands for. */
    record SameTerm(Expr<?> value, Expr<?> term, BoundPairs bound) implements Goal {}

    /**
     * The operands of a sum, or of a like operation, must be shared out among those of the pattern.
     *
     * @param whole the goal for the two operations
     * @param unused the indexes of the operands that are still to be matched
     * @param patterns the pattern's operands that are still to be matched, each with one operand
     * @param values the operands of what the holes stand for, each to be found again
     * @param holes the holes that are still to be filled, each as often as it occurs
     * @param isRoot whether this is the whole pattern, which may leave operands over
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
        /** What remains once some operands are matched. */
        OperandAssignment next(BitSet taken, List<Expr<?>> patterns, List<Expr<?>> values, List<String> holes) {
            BitSet left = (BitSet) unused.clone();
            left.andNot(taken);
            return new OperandAssignment(whole, operands, left, patterns, values, holes, isRoot);
        }

        /** How many operands are needed at least. */
        int needed() {
            return patterns.size() + values.size() + holes.size();
        }
    }
}
