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

/** The conditions that say which set a variable is in. */
final class Memberships {
    private Memberships() {}

    /** The first membership of the variable in a set that mentions none of those not yet bound, or null. */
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

    /** The set that holds the variables, whose memberships are then removed. If there is none, nothing is removed. */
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

    /** If x/2 is an integer, so is x. See illustrations 9 and 10 of Carlisle et al. */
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
