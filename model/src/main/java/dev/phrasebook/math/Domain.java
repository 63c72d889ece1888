package dev.phrasebook.math;

import dev.phrasebook.cd.interval1.Interval1Node;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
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

    /** Splits {@code suchthat(S, lambda[x -> P])} into the set S and the condition P, if it binds these variables. */
    public static Domain of(Expr<? extends Sort.Set> set, List<Bindable> variables) {
        return of(set, variables, Matching.EXACT);
    }

    static Domain of(Expr<? extends Sort.Set> set, List<Bindable> variables, Matching matching) {
        return Selection.match(matching.open(set), matching)
                .filter(selection -> selection.kind() == CollectionKind.SET
                        && selection.variables().equals(variables))
                .map(Selection::domain)
                .orElseGet(() -> new Domain(opened(set, matching)));
    }

    /** Opens a set that is given by its ends or its members. Any other set is a term, and keeps its attributions. */
    static Expr<? extends Sort.Set> opened(Expr<?> set, Matching matching) {
        Expr<?> opened = matching.open(set);
        boolean showsItsMembers = opened instanceof Interval1Node
                || opened instanceof dev.phrasebook.cd.set1.Set
                || opened instanceof dev.phrasebook.cd.list1.List;
        return (showsItsMembers ? opened : set).asSet();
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

    /** An interval is scaffolding here, so its ends are the terms. A list has no sort, so what it is made from may be anything. */
    Domain mapParts(PartMapper parts, CollectionKind kind) {
        Optional<Bounds> ends = Bounds.match(set);
        SortName sort = kind == CollectionKind.SET ? SortName.SET : SortName.UNKNOWN;
        return new Domain(
                ends.isPresent()
                        ? ends.get().mapParts(parts).toExpr()
                        : parts.term(set, sort, "the range").asSet(),
                condition.map(claim -> parts.truth(claim, "the condition")));
    }
}
