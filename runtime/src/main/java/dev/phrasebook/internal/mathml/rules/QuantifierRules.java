package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.Conditions;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.quant2.Quant2;
import dev.phrasebook.cd.set1.In;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rewrite: quantifier, and the restricted quantifiers of Davenport and Kohlhase. */
final class QuantifierRules {
    private final Choices choices;
    private final Domains domains;

    QuantifierRules(Choices choices, Domains domains) {
        this.choices = choices;
        this.domains = domains;
    }

    Expr<?> apply(Operator quantifier, Call call) {
        List<Expr<?>> restrictions = Memberships.ofEach(call.variables(), domains.given(call, Interval1.INTERVAL));
        restrictions.addAll(call.conditions());
        // MathML 2 lets the condition of exists be all that is claimed.
        if (quantifier.is(BundledSymbol.QUANT1_EXISTS) && call.operands().isEmpty() && !restrictions.isEmpty()) {
            return Exprs.bind(Quant1.EXISTS, call.variables(), Domains.conjunction(restrictions));
        }
        if (choices.conditions() == Conditions.RESTRICTED && !restrictions.isEmpty()) {
            return restricted(quantifier, call.variables(), Memberships.conjuncts(restrictions), call.body());
        }
        return Exprs.bind(quantifier.symbol(), call.variables(), guarded(quantifier, restrictions, call.body()));
    }

    private static Expr<?> guarded(Operator quantifier, List<Expr<?>> restrictions, Expr<?> body) {
        if (restrictions.isEmpty()) {
            return body;
        }
        return Exprs.apply(
                quantifier.is(BundledSymbol.QUANT1_FORALL) ? Logic1.IMPLIES : Logic1.AND,
                Domains.conjunction(restrictions),
                body);
    }

    /** Variables that one binding binds, and the set that they range over, if any. */
    private record Level(@Nullable Expr<?> set, List<Bindable> variables) {}

    /**
     * A set stands in the binder, outside the scope of its own variables, so variables are bound in an order
     * in which each set mentions only earlier ones. What is left of the condition guards the body.
     */
    private Expr<?> restricted(Operator quantifier, List<Bindable> variables, List<Expr<?>> conjuncts, Expr<?> body) {
        List<Level> levels = new ArrayList<>();
        List<Bindable> unbound = new ArrayList<>(variables);
        while (!unbound.isEmpty()) {
            Bindable next = nextToBind(unbound, conjuncts);
            In membership = Memberships.find(next, unbound, conjuncts);
            unbound.remove(next);
            Expr<?> set = null;
            if (membership != null) {
                conjuncts.remove(membership);
                set = membership.set();
            } else if (unbound.isEmpty() && levels.stream().allMatch(level -> level.set() == null)) {
                set = Exprs.apply(
                        Set1.SUCHTHAT, domains.base(List.of(next)), Fns1.lambda(next, Domains.conjunction(conjuncts)));
                conjuncts.clear();
            }
            if (levels.isEmpty()
                    || !Objects.equals(levels.get(levels.size() - 1).set(), set)) {
                levels.add(new Level(set, new ArrayList<>()));
            }
            levels.get(levels.size() - 1).variables().add(next);
        }
        Expr<?> result = guarded(quantifier, conjuncts, body);
        Symbol<?> binder =
                quantifier.is(BundledSymbol.QUANT1_FORALL) ? Quant2.FORALLRESTRICTED : Quant2.EXISTSRESTRICTED;
        for (int i = levels.size() - 1; i >= 0; i--) {
            Expr<?> set = levels.get(i).set();
            result = Exprs.bind(
                    set == null ? quantifier.symbol() : Exprs.apply(binder, set),
                    levels.get(i).variables(),
                    result);
        }
        return result;
    }

    /** The first variable, unless its set waits for another to be bound. */
    private static Bindable nextToBind(List<Bindable> unbound, List<Expr<?>> conjuncts) {
        return unbound.stream()
                .filter(variable -> Memberships.find(variable, unbound, conjuncts) != null
                        || Memberships.find(variable, List.of(variable), conjuncts) == null)
                .findFirst()
                .orElse(unbound.get(0));
    }
}
