package dev.phrasebook.math.internal;

import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** What is said and asked of the variables of a binding. */
public final class BoundVariables {
    private BoundVariables() {}

    /** x ∈ S for each variable x, as a list that may be changed. */
    public static List<Expr<? extends Sort.Truth>> eachIn(List<Bindable> variables, Expr<? extends Sort.Set> set) {
        List<Expr<? extends Sort.Truth>> memberships = new ArrayList<>();
        variables.forEach(variable -> memberships.add(Set1.in(variable.asExpr(), set)));
        return memberships;
    }

    /** Whether the object uses any of the variables freely. */
    public static boolean mentions(Expr<?> expr, Collection<? extends Bindable> variables) {
        Set<String> free = expr.freeVariables();
        return variables.stream().anyMatch(variable -> free.contains(variable.name()));
    }
}
