package dev.phrasebook.math;

import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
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
    static Domain where(Expr<? extends Sort.Truth> condition, List<Bindable> variables) {
        return new Domain(
                ImpliedSets.impliedBy(variables).orElseGet(() -> ImpliedSets.unspecifiedSet("R")),
                Optional.of(condition));
    }

    /** The set of all that the variables range over. */
    public Expr<? extends Sort.Set> toSet(List<Bindable> variables) {
        return condition.isEmpty()
                ? set
                : new Selection(CollectionKind.SET, variables, set, condition.get())
                        .toExpr()
                        .asSet();
    }

    /** Whether nobody named the set, so that at most the condition says anything. */
    public boolean isUnspecified() {
        return ImpliedSets.isUnspecifiedSet(set);
    }

    /** The ends of the set, if it is an interval of one of the kinds. */
    public Optional<Bounds> bounds(Set<Bounds.Kind> kinds) {
        return Bounds.match(set).filter(bounds -> kinds.contains(bounds.kind()));
    }
}
