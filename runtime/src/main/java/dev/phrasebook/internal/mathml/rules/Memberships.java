package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.set1.In;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.math.internal.BoundVariables;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds conjuncts of the form x ∈ S in a condition, so that S can be used as the domain of x. */
final class Memberships {
    private Memberships() {}

    /** Returns the first conjunct {@code variable ∈ S} in which S uses no variable of {@code unbound}, or null. */
    static @Nullable In find(
            Bindable variable, Collection<Bindable> unbound, List<Expr<? extends Sort.Truth>> conjuncts) {
        for (Expr<?> conjunct : conjuncts) {
            if (conjunct instanceof In in
                    && isVariable(in.element(), variable)
                    && !BoundVariables.mentions(in.set(), unbound)) {
                return in;
            }
        }
        return null;
    }

    /**
     * Returns the set that the variables range over (a cartesian product for several), and removes their memberships
     * from {@code conjuncts}. If a variable has no membership, nothing is removed.
     */
    static Optional<Expr<? extends Sort.Set>> takeSet(
            List<Bindable> variables, List<Expr<? extends Sort.Truth>> conjuncts) {
        List<In> memberships = new ArrayList<>();
        for (Bindable variable : variables) {
            In membership = find(variable, variables, conjuncts);
            if (membership == null) {
                boolean whole = variables.size() == 1
                        && conjuncts.stream().anyMatch(conjunct -> impliesInteger(conjunct, variable));
                return whole ? Optional.of(Setname1.Z) : Optional.empty();
            }
            memberships.add(membership);
        }
        memberships.forEach(conjuncts::remove);
        return Optional.of(ImpliedSets.product(memberships.stream().map(In::set).toList()));
    }

    /**
     * Returns whether the conjunct is x/k ∈ Z for an integer k, which implies x ∈ Z. See illustrations 9 and 10 of
     * Carlisle et al.
     */
    private static boolean impliesInteger(Expr<?> conjunct, Bindable variable) {
        return conjunct instanceof In in
                && in.set().equals(Setname1.Z)
                && in.element() instanceof Divide quotient
                && isVariable(quotient.dividend(), variable)
                && quotient.divisor() instanceof IntegerValue;
    }

    private static boolean isVariable(Expr<?> expr, Bindable variable) {
        return expr instanceof Bindable other && other.name().equals(variable.name());
    }
}
