package dev.phrasebook.math;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.quant2.Existsrestricted;
import dev.phrasebook.cd.quant2.Forallrestricted;
import dev.phrasebook.cd.quant2.Quant2;
import dev.phrasebook.math.internal.BoundVariables;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * A statement about all or some members of a set: ∀x ∈ S: Q. Its tree is {@code forallrestricted(S)[x -> Q]}, and ∃ has
 * {@code existsrestricted}. Davenport and Kohlhase propose these binders as the dictionary {@code quant2}.
 *
 * <p>The set is outside the scope of the variables, so an x within S is not the bound x. In a {@link Quantification}
 * with the condition x ∈ S, it would be.
 *
 * @param quantifier ∀ or ∃
 * @param variables the bound variables, each of which ranges over the set
 * @param set S
 * @param claim Q
 */
public record RestrictedQuantification(
        Quantifier quantifier, List<Bindable> variables, Expr<? extends Sort.Set> set, Expr<? extends Sort.Truth> claim)
        implements Construct {
    public RestrictedQuantification {
        variables = List.copyOf(variables);
    }

    /**
     * Matches a binding by {@code forallrestricted} or {@code existsrestricted}. The result is empty for anything else.
     */
    public static Optional<RestrictedQuantification> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<RestrictedQuantification> match(Expr<?> expr, Matching matching) {
        if (!(expr instanceof Binding<?> binding)) {
            return Optional.empty();
        }
        Expr<?> binder = matching.open(binding.binder());
        if (binder instanceof Forallrestricted all) {
            return Optional.of(of(Quantifier.FORALL, all.set(), binding));
        }
        return binder instanceof Existsrestricted some
                ? Optional.of(of(Quantifier.EXISTS, some.set(), binding))
                : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Truth> toExpr() {
        Expr<?> binder = quantifier == Quantifier.FORALL ? Quant2.forallrestricted(set) : Quant2.existsrestricted(set);
        return Exprs.bind(binder, variables, claim);
    }

    RestrictedQuantification mapParts(PartMapper parts) {
        Domain range = domain().mapParts(parts, CollectionKind.SET);
        List<Bindable> newVariables = parts.privateVariables(variables, SortName.UNKNOWN);
        return new RestrictedQuantification(
                quantifier, newVariables, range.toSet(newVariables), parts.truth(claim, ""));
    }

    /**
     * Returns what each variable ranges over. A condition within the set is split off, as {@link Domain#of} does, only
     * if there is exactly one variable.
     */
    public Domain domain() {
        return variables.size() == 1 ? Domain.of(set, variables) : new Domain(set);
    }

    /**
     * Rewrites ∀x ∈ S: Q as ∀x: x ∈ S ⇒ Q, and likewise for ∃. The result is empty if there are no variables, or if one
     * of them is free in S and would be captured.
     */
    Optional<Quantification> withMembership() {

        if (variables.isEmpty() || BoundVariables.mentions(set, variables)) {
            return Optional.empty();
        }
        List<Expr<? extends Sort.Truth>> memberships = BoundVariables.eachIn(variables, set);
        Expr<? extends Sort.Truth> condition = memberships.size() == 1 ? memberships.get(0) : Logic1.and(memberships);
        return Optional.of(new Quantification(quantifier, variables, Optional.of(condition), claim));
    }

    private static RestrictedQuantification of(
            Quantifier quantifier, Expr<? extends Sort.Set> set, Binding<?> binding) {
        return new RestrictedQuantification(
                quantifier, binding.variables(), set, binding.body().asTruth());
    }
}
