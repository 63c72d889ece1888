package dev.phrasebook.math.internal;

import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Helpers for the list of variables that a binding binds. */
public final class BoundVariables {
    private BoundVariables() {}

    /** Returns the statement x ∈ S for each variable x, in a mutable list. */
    public static List<Expr<? extends Sort.Truth>> eachIn(List<Bindable> variables, Expr<? extends Sort.Set> set) {
        List<Expr<? extends Sort.Truth>> memberships = new ArrayList<>();
        variables.forEach(variable -> memberships.add(Set1.in(variable.asExpr(), set)));
        return memberships;
    }

    /** Returns whether any of the variables is free in the expression. */
    public static boolean mentions(Expr<?> expr, Collection<? extends Bindable> variables) {
        Set<String> free = expr.freeVariables();
        return variables.stream().anyMatch(variable -> free.contains(variable.name()));
    }
}
