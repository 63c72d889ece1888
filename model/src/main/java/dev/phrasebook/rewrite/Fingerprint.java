package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.Objects;

/**
 * Computes a hash code that is equal for terms that matching treats as the same, such as {@code 2 * x} and
 * {@code x * 2.0}. Different hash codes rule out a match without a search.
 */
final class Fingerprint {
    /** How many levels of a term contribute to the hash code. */
    private static final int LEVELS = 3;

    private Fingerprint() {}

    static int of(Expr<?> term, StepBudget budget) {
        return of(term, LEVELS, budget);
    }

    private static int of(Expr<?> term, int levels, StepBudget budget) {
        budget.spend(1);
        Expr<?> bare = Attribution.strip(term);
        if (NumberValues.isNumber(bare)) {
            return NumberValues.hash(bare);
        }
        if (bare.depth() == 0) {
            return bare.hashCode();
        }
        // The variables of a binding may have any name.
        if (levels == 0 || bare instanceof Binding<?>) {
            return 0;
        }
        Symbol<?> operator = Operands.operatorOf(bare);
        int hash = Objects.hashCode(operator);
        for (Expr<?> part : operator == null ? bare.children() : new Operands(bare, operator, budget).list()) {
            int ofPart = of(part, levels - 1, budget);
            // Adding the hash codes makes the result independent of the order of the operands.
            hash = operator == null ? 31 * hash + ofPart : hash + ofPart * ofPart + ofPart;
        }
        return hash;
    }
}
