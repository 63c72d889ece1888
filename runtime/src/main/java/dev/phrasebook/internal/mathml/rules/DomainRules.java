package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.RestrictedFunction;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Combines limits, intervals, {@code <domainofapplication>} and conditions into one {@link Domain}. Names in quotes are
 * rules in appendix F of MathML 4.
 */
record DomainRules(MathmlDialect dialect, Surroundings surroundings) {
    /**
     * Returns the kind of interval that limits mean under this head: oriented for an integral, integers for a sum or a
     * product. See "Rewrite: interval qualifier".
     */
    static Bounds.Kind intervalUnder(Expr<?> head) {
        if (head.equals(Calculus1.INT) || head.equals(Calculus1.DEFINT)) {
            return Bounds.Kind.ORIENTED;
        }
        return head.equals(Arith1.SUM) || head.equals(Arith1.PRODUCT) ? Bounds.Kind.INTEGERS : Bounds.Kind.UNSPECIFIED;
    }

    /**
     * {@code <lowlimit>a</lowlimit><uplimit>b</uplimit>} is an interval from a to b, and several ranges are their
     * intersection. See "Rewrite: interval qualifier" and "Multiple domainofapplications".
     */
    static Optional<Expr<? extends Sort.Set>> givenSet(Arguments arguments, Bounds.Kind interval) {
        List<Expr<? extends Sort.Set>> sets = new ArrayList<>();
        for (Arguments.Range range : arguments.ranges()) {
            sets.add(
                    range instanceof Arguments.LimitPair ends
                            ? between(ends, interval)
                            : ((Arguments.DomainSet) range).set());
        }
        return sets.isEmpty() ? Optional.empty() : Optional.of(sets.size() == 1 ? sets.get(0) : Set1.intersect(sets));
    }

    /** Returns the domain that the qualifiers describe, or empty if there are none. */
    Optional<Domain> of(Arguments arguments, Bounds.Kind interval) {
        return conditioned(givenSet(arguments, interval), arguments.conditions(), arguments.variables());
    }

    /**
     * Like {@link #of}, but the dialect may read {@code <condition>x ∈ S and P</condition>} as the domain S with the
     * condition P. The table of Carlisle et al. asks for {@code suchthat}, which needs a set, and their illustrations 9
     * and 10 take that set from the condition.
     */
    Optional<Domain> narrowed(Arguments arguments, Bounds.Kind interval) {
        if (dialect.has(Decision.MEMBERSHIP_GIVES_THE_SET) && arguments.ranges().isEmpty() && arguments.binds()) {
            List<Expr<? extends Sort.Truth>> conjuncts = Conjunctions.opened(arguments.conditions());
            Optional<Expr<? extends Sort.Set>> set = Memberships.takeSet(arguments.variables(), conjuncts);
            if (set.isPresent()) {
                return conditioned(set, conjuncts, arguments.variables());
            }
        }
        return of(arguments, interval);
    }

    /**
     * Returns the set that variables range over when no domain is given: the one that their types imply, or else an
     * unspecified set.
     */
    Expr<? extends Sort.Set> assumedSet(List<Bindable> variables) {
        return ImpliedSets.impliedBy(variables).orElseGet(surroundings::unspecifiedSet);
    }

    /**
     * With no variable, {@code <apply>F<domainofapplication>D</domainofapplication>a</apply>} is
     * {@code restriction(F, D)(a)}. See "Rewrite: restriction". With variables, see {@link #domainFirst}.
     */
    Expr<?> anyHead(Expr<?> head, Arguments arguments) {
        if (!arguments.settings().isEmpty()) {
            String qualifier =
                    arguments.settings().keySet().iterator().next().qualifier().element();
            throw new Fault("<" + qualifier + "> cannot stand beside <bvar> or a domain here");
        }
        Optional<Domain> domain = of(arguments, intervalUnder(Attribution.strip(head)));
        if (arguments.binds()) {
            return domainFirst(head, domain, arguments);
        }
        RestrictedFunction restricted =
                new RestrictedFunction(new BoundExpression(List.of(), head), domain.orElseThrow());
        return AsGiven.application(restricted.toExpr(), arguments.operands());
    }

    /**
     * {@code <apply>H<bvar>x</bvar><domainofapplication>D</domainofapplication>A B</apply>} is
     * {@code H(D, lambda[x -> A], lambda[x -> B])}. See "Rewrite: apply bvar domainofapplication".
     */
    static Expr<?> domainFirst(Expr<?> head, Optional<Domain> domain, Arguments arguments) {
        if (arguments.operands().isEmpty()) {
            throw new Fault("the qualifiers have nothing to qualify; add an operand after them");
        }
        List<Bindable> variables = arguments.variables();
        List<Expr<?>> operands = new ArrayList<>();
        domain.ifPresent(given -> operands.add(given.toSet(variables)));
        arguments.operands().forEach(operand -> operands.add(new BoundExpression(variables, operand).toFunction()));
        return AsGiven.application(head, operands);
    }

    /**
     * {@code <condition>P</condition>} narrows the set to {@code suchthat(S, lambda[x -> P])}, and several are joined
     * by {@code and}. See "Rewrite: condition".
     */
    private Optional<Domain> conditioned(
            Optional<Expr<? extends Sort.Set>> set,
            List<Expr<? extends Sort.Truth>> conditions,
            List<Bindable> variables) {
        if (conditions.isEmpty()) {
            return set.map(Domain::new);
        }
        return Optional.of(
                new Domain(set.orElseGet(() -> assumedSet(variables)), Optional.of(Conjunctions.of(conditions))));
    }

    private static Expr<? extends Sort.Set> between(Arguments.LimitPair ends, Bounds.Kind interval) {
        if (ends.low() == null) {
            throw new Fault("<uplimit> needs a <lowlimit> beside it");
        }
        if (ends.up() == null) {
            throw new Fault("each <lowlimit> needs an <uplimit>, unless it is the only qualifier of a <limit>");
        }
        return new Bounds(interval, ends.low(), ends.up()).toExpr();
    }
}
