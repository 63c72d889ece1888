package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.list1.List1Node;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.mathml.Types;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets and lists that are given by a rule, and operators that are lifted over one. */
final class CollectionRules {
    private final Choices choices;
    private final Domains domains;

    CollectionRules(Choices choices, Domains domains) {
        this.choices = choices;
        this.domains = domains;
    }

    /** Rewrite: n-ary setlist domainofapplication. */
    Expr<?> collection(Operator operator, Call call) {
        if (operator.is(BundledSymbol.LIST1_LIST)) {
            return list(call);
        }
        return call.isOnMultisets() ? lifted(operator, call, Interval1.INTERVAL) : set(call);
    }

    /** Rewrite: n-ary unary domainofapplication. */
    Expr<?> extremum(Operator operator, Call call) {
        return Exprs.apply(operator.symbol(), set(call));
    }

    /** Rewrite: n-ary domainofapplication, and Rewrite: n-ary relations bvar. */
    Expr<?> lifted(Operator operator, Call call) {
        return lifted(operator, call, Interval1.INTEGER_INTERVAL);
    }

    private Expr<?> lifted(Operator operator, Call call, Symbol<?> interval) {
        boolean relation = LiftedOperator.kindFor(operator.symbol()).equals(Optional.of(LiftedOperator.Kind.RELATION));
        Expr<?> operands = mapped(List1.MAP, call, orBase(domains.of(call, interval), call));
        return Exprs.apply(relation ? Fns2.PREDICATE_ON_LIST : Fns2.APPLY_TO_LIST, symbolOf(operator, call), operands);
    }

    static Symbol<?> symbolOf(Operator operator, Call call) {
        return operator.family() == Family.STATISTIC ? OperandRules.ofData(operator) : Multisets.choose(operator, call);
    }

    private Expr<?> set(Call call) {
        Expr<?> domain = orBase(domains.narrowed(call, Interval1.INTERVAL), call);
        return isIdentity(call) && !isList(domain) ? domain : mapped(Set1.MAP, call, domain);
    }

    private Expr<?> list(Call call) {
        Expr<?> domain = orBase(
                domains.narrowed(call, Interval1.INTERVAL, choices.mathml2() ? List1.SUCHTHAT : Set1.SUCHTHAT), call);
        return isIdentity(call) && isList(domain) ? domain : mapped(List1.MAP, call, domain);
    }

    private Expr<?> orBase(@Nullable Expr<?> domain, Call call) {
        return domain == null ? domains.base(call.variables()) : domain;
    }

    private static Expr<?> mapped(Symbol<?> map, Call call, Expr<?> domain) {
        return Exprs.apply(map, call.binds() ? Fns1.lambda(call.variables(), member(call)) : call.body(), domain);
    }

    /** With no operand, the members are the bound variables themselves. */
    static Expr<?> member(Call call) {
        if (!call.operands().isEmpty()) {
            return call.body();
        }
        return call.bounds().size() == 1 ? call.variableExprs().get(0) : List1.list(call.variableExprs());
    }

    private static boolean isIdentity(Call call) {
        if (call.operands().isEmpty()) {
            return true;
        }
        if (call.bounds().size() != 1) {
            return false;
        }
        Bindable variable = call.variables().get(0);
        return call.body().equals(variable.asExpr()) || call.body().equals(Variables.any(variable.name()));
    }

    private static boolean isList(Expr<?> domain) {
        return Types.has(domain, "list") || Attribution.strip(domain) instanceof List1Node;
    }
}
