package dev.phrasebook.internal.objects;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.LimitFaults;
import dev.phrasebook.math.internal.replace.Expansion;
import dev.phrasebook.model.Expr;

/** Replaces symbols by their definitions, and checks the result against the limits. */
public final class BoundedExpansion {
    private BoundedExpansion() {}

    /**
     * Runs the expansion on a formula.
     *
     * @throws Fault if the result is too large, or a symbol is used in a way that its definition does not fit
     */
    public static Expr<?> apply(Expansion expansion, Expr<?> formula, Limits limits) {
        try {
            return limits.check(expansion.of(formula));
        } catch (Expansion.TooLarge e) {
            throw LimitFaults.tooLargeWithDefinitions(limits.nodes());
        } catch (IllegalArgumentException e) {
            throw new Fault(String.valueOf(e.getMessage()));
        }
    }
}
