package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.set1.In;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.Quantifier;
import dev.phrasebook.math.RestrictedQuantification;
import dev.phrasebook.math.internal.BoundVariables;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts {@code <forall/>} and {@code <exists/>} with their domains and conditions. */
record QuantifierRules(MathmlDialect dialect, DomainRules domains) {
    /** One of several nested bindings: its variables, and the set that they range over, if any. */
    private record Level(Optional<Expr<? extends Sort.Set>> set, List<Bindable> variables) {}

    /**
     * {@code <apply><forall/><bvar>x</bvar><domainofapplication>D</domainofapplication>Q</apply>} is
     * {@code forall[x -> implies(in(x, D), Q)]}, and a condition is joined to the membership by {@code and}. Returns
     * null if there is no bound variable. See "Rewrite: quantifier" in appendix F of MathML 4.
     */
    @Nullable
    Expr<?> apply(Operator operator, Arguments arguments) {
        if (!arguments.binds()) {
            return null;
        }
        Quantifier quantifier = operator.is(BundledSymbol.QUANT1_FORALL) ? Quantifier.FORALL : Quantifier.EXISTS;
        List<Bindable> variables = arguments.variables();
        List<Expr<? extends Sort.Truth>> restrictions = new ArrayList<>();
        DomainRules.givenSet(arguments, Bounds.Kind.UNSPECIFIED)
                .ifPresent(set -> restrictions.addAll(BoundVariables.eachIn(variables, set)));
        restrictions.addAll(arguments.conditions());
        // MathML 2 allows <exists/> with a condition and no body.
        if (quantifier == Quantifier.EXISTS && arguments.operands().isEmpty() && !restrictions.isEmpty()) {
            return guarded(quantifier, variables, List.of(), Conjunctions.of(restrictions))
                    .toExpr();
        }
        Expr<? extends Sort.Truth> claim = arguments.body().asTruth();
        return dialect.has(Decision.QUANTIFIERS_ARE_RESTRICTED) && !restrictions.isEmpty()
                ? restricted(quantifier, variables, Conjunctions.opened(restrictions), claim)
                : guarded(quantifier, variables, restrictions, claim).toExpr();
    }

    /**
     * The rule for {@code --conditions restricted}: "for all x with x ∈ S and P, Q" is
     * {@code forallrestricted(S)[x -> implies(P, Q)]}. Conjuncts that do not give a set stay in the body. See section 6
     * of Davenport and Kohlhase.
     */
    private Expr<?> restricted(
            Quantifier quantifier,
            List<Bindable> variables,
            List<Expr<? extends Sort.Truth>> conjuncts,
            Expr<? extends Sort.Truth> claim) {
        List<Level> levels = takeLevels(variables, conjuncts);
        Expr<? extends Sort.Truth> result =
                guarded(quantifier, variables, conjuncts, claim).body();
        for (int i = levels.size() - 1; i >= 0; i--) {
            Level level = levels.get(i);
            result = level.set().isEmpty()
                    ? guarded(quantifier, level.variables(), List.of(), result).toExpr()
                    : new RestrictedQuantification(
                                    quantifier, level.variables(), level.set().get(), result)
                            .toExpr();
        }
        return result;
    }

    /**
     * Groups the variables into nested bindings, outermost first, and removes the conjuncts that give their sets. A set
     * is part of the binder, outside the scope of its own variables, so the order is one in which each set uses only
     * earlier variables.
     */
    private List<Level> takeLevels(List<Bindable> variables, List<Expr<? extends Sort.Truth>> conjuncts) {
        List<Level> levels = new ArrayList<>();
        List<Bindable> unbound = new ArrayList<>(variables);
        while (!unbound.isEmpty()) {
            Bindable next = nextToBind(unbound, conjuncts);
            In membership = Memberships.find(next, unbound, conjuncts);
            unbound.remove(next);
            Optional<Expr<? extends Sort.Set>> set = Optional.empty();
            if (membership != null) {
                conjuncts.remove(membership);
                set = Optional.of(membership.set());
            } else if (unbound.isEmpty()
                    && levels.stream().allMatch(level -> level.set().isEmpty())) {
                Domain whole = new Domain(domains.assumedSet(List.of(next)), Optional.of(Conjunctions.of(conjuncts)));
                set = Optional.of(whole.toSet(List.of(next)));
                conjuncts.clear();
            }
            if (levels.isEmpty() || !levels.get(levels.size() - 1).set().equals(set)) {
                levels.add(new Level(set, new ArrayList<>()));
            }
            levels.get(levels.size() - 1).variables().add(next);
        }
        return levels;
    }

    /**
     * Returns the first variable whose set does not use another variable that is still unbound, or else the first
     * variable.
     */
    private static Bindable nextToBind(List<Bindable> unbound, List<Expr<? extends Sort.Truth>> conjuncts) {
        return unbound.stream()
                .filter(variable -> Memberships.find(variable, unbound, conjuncts) != null
                        || Memberships.find(variable, List.of(variable), conjuncts) == null)
                .findFirst()
                .orElse(unbound.get(0));
    }

    private static Quantification guarded(
            Quantifier quantifier,
            List<Bindable> variables,
            List<Expr<? extends Sort.Truth>> restrictions,
            Expr<? extends Sort.Truth> claim) {
        return new Quantification(
                quantifier,
                variables,
                restrictions.isEmpty() ? Optional.empty() : Optional.of(Conjunctions.of(restrictions)),
                claim);
    }
}
