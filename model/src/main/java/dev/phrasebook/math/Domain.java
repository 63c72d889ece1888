package dev.phrasebook.math;

import dev.phrasebook.cd.domain1.Domain1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What bound variables range over: a set, and perhaps a condition on them. For {@code x}, the set
 * {@code suchthat(S, lambda[x -> P])} is the domain {@code S} with the condition {@code P}.
 */
public record Domain(Expr<? extends Sort.Set> set, Optional<Expr<? extends Sort.Truth>> condition) {

    /** All of a set. */
    public Domain(Expr<? extends Sort.Set> set) {
        this(set, Optional.empty());
    }

    /** The domain that a set is for the variables. */
    public static Domain of(Expr<? extends Sort.Set> set, List<Bindable> variables) {
        return Selection.match(set)
                .filter(selection -> selection.kind() == CollectionKind.SET
                        && selection.variables().equals(variables))
                .map(Selection::domain)
                .orElseGet(() -> new Domain(set));
    }

    /** The domain of variables of which only a condition is said. */
    public static Domain where(Expr<? extends Sort.Truth> condition, List<Bindable> variables) {
        return new Domain(impliedBy(variables).orElseGet(() -> unspecifiedSet("R")), Optional.of(condition));
    }

    /** The set of all that the variables range over. */
    public Expr<? extends Sort.Set> toSet(List<Bindable> variables) {
        return condition.isEmpty()
                ? set
                : new Selection(CollectionKind.SET, variables, set, condition.get())
                        .toExpr()
                        .asSet();
    }

    /**
     * A variable that stands for a set which nobody named, with the mark that tells it from a set of that name. See
     * "Rewrite: condition" in appendix F of MathML 4.
     */
    public static Expr<Sort.Set> unspecifiedSet(String name) {
        return Variables.set(name).with(Domain1.UNSPECIFIED, Logic1.TRUE);
    }

    /** Whether the object is such a variable. */
    public static boolean isUnspecifiedSet(Expr<?> set) {
        return set instanceof AttributedVariable<?> variable && set.equals(unspecifiedSet(variable.name()));
    }

    /** Whether nobody named the set, so that at most the condition says anything. */
    public boolean isUnspecified() {
        return isUnspecifiedSet(set);
    }

    /** Whether the variables' types imply the set, so that it need not be said. */
    public boolean isImpliedBy(List<Bindable> variables) {
        return impliedBy(variables).equals(Optional.of(set));
    }

    /** The ends of the set, if it is an interval of one of the kinds. */
    public Optional<Bounds> bounds(Set<Bounds.Kind> kinds) {
        return Bounds.match(set).filter(bounds -> kinds.contains(bounds.kind()));
    }

    /**
     * The set that the variables' types imply, if each has such a type: Z for an integer, Z × R with a real beside it.
     */
    public static Optional<Expr<? extends Sort.Set>> impliedBy(List<Bindable> variables) {
        List<Expr<? extends Sort.Set>> sets = new ArrayList<>();
        for (Bindable variable : variables) {
            Expr<? extends Sort.Set> set = DeclaredTypes.numberSetOf(variable.asExpr());
            if (set == null) {
                return Optional.empty();
            }
            sets.add(set);
        }
        return sets.isEmpty() ? Optional.empty() : Optional.of(product(sets));
    }

    /** The set in which variables lie together, when each lies in one of these. */
    public static Expr<? extends Sort.Set> product(List<? extends Expr<? extends Sort.Set>> sets) {
        return sets.size() == 1 ? sets.get(0) : Set1.cartesianProduct(sets);
    }
}
