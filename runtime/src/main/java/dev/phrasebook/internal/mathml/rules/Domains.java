package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.Types;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrite to domainofapplication: makes one set of limits, intervals, domains and conditions. */
public final class Domains {
    private final Choices choices;

    Domains(Choices choices) {
        this.choices = choices;
    }

    /** Rewrite: interval qualifier. The kind of interval that limits make under a head. */
    static Symbol<?> intervalUnder(Expr<?> head) {
        if (head.equals(Calculus1.INT) || head.equals(Calculus1.DEFINT)) {
            return Interval1.ORIENTED_INTERVAL;
        }
        return head.equals(Arith1.SUM) || head.equals(Arith1.PRODUCT) ? Interval1.INTEGER_INTERVAL : Interval1.INTERVAL;
    }

    /** The set that the qualifiers describe, or null if there are none. */
    @Nullable
    Expr<?> of(Call call, Symbol<?> interval) {
        return of(call, given(call, interval), call.conditions(), Set1.SUCHTHAT);
    }

    /** The same, but under MathML 2 a membership among the conditions gives the set. */
    @Nullable
    Expr<?> narrowed(Call call, Symbol<?> interval) {
        return narrowed(call, interval, Set1.SUCHTHAT);
    }

    @Nullable
    Expr<?> narrowed(Call call, Symbol<?> interval, Symbol<?> suchthat) {
        Expr<?> given = given(call, interval);
        if (choices.mathml2() && given == null && call.binds()) {
            List<Expr<?>> conjuncts = Memberships.conjuncts(call.conditions());
            Expr<?> base = Memberships.takeBase(call.variables(), conjuncts);
            if (base != null) {
                return of(call, base, conjuncts, suchthat);
            }
        }
        return of(call, given, call.conditions(), suchthat);
    }

    /** Rewrite: condition. */
    private @Nullable Expr<?> of(Call call, @Nullable Expr<?> given, List<Expr<?>> conditions, Symbol<?> suchthat) {
        if (conditions.isEmpty()) {
            return given;
        }
        return Exprs.apply(
                suchthat,
                given == null ? base(call.variables()) : given,
                Fns1.lambda(call.variables(), conjunction(conditions)));
    }

    /** The intersection of the limits and domains, or null if there are none. */
    @Nullable
    Expr<?> given(Call call, Symbol<?> interval) {
        List<Expr<?>> sets = new ArrayList<>();
        for (Call.Range range : call.ranges()) {
            if (range instanceof Call.Ends ends) {
                if (ends.low() == null || ends.up() == null) {
                    throw new Fault(
                            ends.low() == null
                                    ? "<uplimit> needs a <lowlimit> beside it"
                                    : "each <lowlimit> needs an <uplimit>, unless it is the only qualifier of a <limit>");
                }
                sets.add(Exprs.apply(interval, ends.low(), ends.up()));
            } else {
                sets.add(((Call.Domain) range).set());
            }
        }
        return sets.isEmpty() ? null : sets.size() == 1 ? sets.get(0) : Exprs.apply(Set1.INTERSECT, sets);
    }

    /** The set over which variables range when no domain is given. */
    Expr<?> base(List<Bindable> variables) {
        Expr<?> typed = typedBase(variables);
        return typed == null ? choices.unspecifiedSet().get() : typed;
    }

    /** The set that the variables' types imply, or null if any has no such type. */
    public static @Nullable Expr<?> typedBase(List<Bindable> variables) {
        List<Expr<?>> sets = new ArrayList<>();
        for (Bindable variable : variables) {
            Expr<?> set = setOfType(variable.asExpr());
            if (set == null) {
                return null;
            }
            sets.add(set);
        }
        return sets.isEmpty() ? null : product(sets);
    }

    static Expr<?> product(List<Expr<?>> sets) {
        return sets.size() == 1 ? sets.get(0) : Exprs.apply(Set1.CARTESIAN_PRODUCT, sets);
    }

    public static Expr<?> conjunction(List<Expr<?>> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : Exprs.apply(Logic1.AND, conditions);
    }

    private static @Nullable Expr<?> setOfType(Expr<?> variable) {
        if (Types.has(variable, "integer")) {
            return Setname1.Z;
        }
        if (Types.has(variable, "rational")) {
            return Setname1.Q;
        }
        if (Types.has(variable, "real")) {
            return Setname1.R;
        }
        return Types.has(variable, "complex-cartesian") || Types.has(variable, "complex-polar") ? Setname1.C : null;
    }
}
