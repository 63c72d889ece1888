package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.set1.In;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, among the conjuncts of a condition, the one that says which set a variable is in. */
public final class Memberships {
    private Memberships() {}

    /** The conditions with every {@code and} opened up, as a list that may be changed. */
    public static List<Expr<?>> conjuncts(List<Expr<?>> conditions) {
        List<Expr<?>> conjuncts = new ArrayList<>();
        conditions.forEach(condition -> collect(condition, conjuncts));
        return conjuncts;
    }

    private static void collect(Expr<?> condition, List<Expr<?>> conjuncts) {
        if (condition instanceof And all && !all.operands().isEmpty()) {
            all.operands().forEach(operand -> collect(operand, conjuncts));
        } else {
            conjuncts.add(condition);
        }
    }

    /** Whether the object uses any of the variables freely. */
    public static boolean mentions(Expr<?> expr, Collection<? extends Bindable> variables) {
        Set<String> free = expr.freeVariables();
        return variables.stream().anyMatch(variable -> free.contains(variable.name()));
    }

    static boolean isVariable(Expr<?> expr, Bindable variable) {
        return expr instanceof Bindable other && other.name().equals(variable.name());
    }

    /** The first membership of the variable in a set that mentions none of those not yet bound, or null. */
    static @Nullable In find(Bindable variable, Collection<Bindable> unbound, List<Expr<?>> conjuncts) {
        for (Expr<?> conjunct : conjuncts) {
            if (conjunct instanceof In in && isVariable(in.element(), variable) && !mentions(in.set(), unbound)) {
                return in;
            }
        }
        return null;
    }

    /** The set that holds the variables, whose memberships are then removed; or null, with nothing removed. */
    static @Nullable Expr<?> takeBase(List<Bindable> variables, List<Expr<?>> conjuncts) {
        List<In> memberships = new ArrayList<>();
        for (Bindable variable : variables) {
            In membership = find(variable, variables, conjuncts);
            if (membership == null) {
                return variables.size() == 1
                                && conjuncts.stream().anyMatch(conjunct -> impliesInteger(conjunct, variable))
                        ? Setname1.Z
                        : null;
            }
            memberships.add(membership);
        }
        memberships.forEach(conjuncts::remove);
        return Domains.product(memberships.stream().<Expr<?>>map(In::set).toList());
    }

    /** Carlisle's illustrations 9 and 10: if x/2 is an integer, so is x. */
    private static boolean impliesInteger(Expr<?> conjunct, Bindable variable) {
        return conjunct instanceof In in
                && in.set().equals(Setname1.Z)
                && in.element() instanceof Divide quotient
                && isVariable(quotient.dividend(), variable)
                && quotient.divisor() instanceof IntegerValue;
    }

    /** One {@code in} for each variable. */
    public static List<Expr<?>> ofEach(List<Bindable> variables, @Nullable Expr<?> set) {
        List<Expr<?>> memberships = new ArrayList<>();
        if (set != null) {
            variables.forEach(variable -> memberships.add(Set1.in(variable.asExpr(), set.asSet())));
        }
        return memberships;
    }
}
