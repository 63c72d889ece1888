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
 * What the bound variables of a sum, an integral or the like range over: a set, and optionally a condition. "x ∈ S with
 * P" is the tree {@code suchthat(S, lambda[x -> P])}.
 *
 * <pre>{@code
 * Domain positive = Domain.of(setOf(k, Z, gt(k, 0)), List.of(k));
 * positive.set();         // Z
 * positive.condition();   // Optional[k > 0]
 * }</pre>
 *
 * @param set S
 * @param condition P, in terms of the variables of the construct that has this domain
 */
public record Domain(Expr<? extends Sort.Set> set, Optional<Expr<? extends Sort.Truth>> condition) {

    /** Creates a domain that is a whole set, with no condition. */
    public Domain(Expr<? extends Sort.Set> set) {
        this(set, Optional.empty());
    }

    /**
     * Splits {@code suchthat(S, lambda[x -> P])} into the set S and the condition P, if it binds these variables. Any
     * other set becomes a domain with no condition.
     */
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

    /**
     * Applies {@link Matching#open} to an interval, or to a set or list of explicit members. Any other set is an
     * operand of the construct, and so keeps its attributions.
     */
    static Expr<? extends Sort.Set> opened(Expr<?> set, Matching matching) {
        Expr<?> opened = matching.open(set);
        boolean showsItsMembers = opened instanceof Interval1Node
                || opened instanceof dev.phrasebook.cd.set1.Set
                || opened instanceof dev.phrasebook.cd.list1.List;
        return (showsItsMembers ? opened : set).asSet();
    }

    /**
     * Creates a domain from a condition alone. Its set is the one that the variables' types imply, or a placeholder.
     */
    static Domain where(Expr<? extends Sort.Truth> condition, List<Bindable> variables) {
        return new Domain(
                ImpliedSets.impliedBy(variables).orElseGet(() -> ImpliedSets.unspecifiedSet("R")),
                Optional.of(condition));
    }

    /** Builds the domain as one set: {@code suchthat(S, lambda[variables -> P])}, or S if there is no condition. */
    public Expr<? extends Sort.Set> toSet(List<Bindable> variables) {
        return condition.isEmpty()
                ? set
                : new Selection(CollectionKind.SET, variables, set, condition.get())
                        .toExpr()
                        .asSet();
    }

    /**
     * Returns whether the set is only a placeholder, because the formula named none. An example is the sum over "all x
     * with x &gt; 0".
     */
    public boolean isUnspecified() {
        return ImpliedSets.isUnspecifiedSet(set);
    }

    /** Returns the set as an interval, if it is one of these kinds. The condition is not taken into account. */
    public Optional<Bounds> bounds(Set<Bounds.Kind> kinds) {
        return Bounds.match(set).filter(bounds -> kinds.contains(bounds.kind()));
    }

    /**
     * Maps the set and the condition. For an interval, the parts are its two ends. The source of a list may have any
     * sort, since there is no sort for lists.
     */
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
