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
 * A claim about the members of a set, which stands outside the scope of the variables: for all x ∈ S, Q is
 * {@code forallrestricted(S)[x -> Q]}. These are the binders that Davenport and Kohlhase propose as {@code quant2}.
 */
public record RestrictedQuantification(
        Quantifier quantifier, List<Bindable> variables, Expr<? extends Sort.Set> set, Expr<? extends Sort.Truth> claim)
        implements Construct {
    public RestrictedQuantification {
        variables = List.copyOf(variables);
    }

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

    /** What each variable ranges over. Only a lone variable can be the one that a condition in the set speaks of. */
    public Domain domain() {
        return variables.size() == 1 ? Domain.of(set, variables) : new Domain(set);
    }

    /** The same claim with the membership as a condition, unless that would capture a variable of the set. */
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
