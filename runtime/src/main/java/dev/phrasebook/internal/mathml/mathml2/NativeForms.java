package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.binders.Conditional;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.linalg3.Matrixcolumn;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.quant2.Forallrestricted;
import dev.phrasebook.cd.quant2.Quant2Node;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Proposals;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.Conjunctions;
import dev.phrasebook.internal.mathml.rules.Memberships;
import dev.phrasebook.internal.mathml.rules.SymbolChoice;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The special transformations that take more than a line. */
final class NativeForms {
    private NativeForms() {}

    /** The first idiom, unless it is none. */
    static Idiom orElse(Idiom idiom, Supplier<Expr<?>> instead) {
        return idiom instanceof Idiom.AsItStands ? Idiom.instead(instead.get()) : idiom;
    }

    /** A derivative or integral takes its variables from its lambda. */
    static Idiom bound(Operator operator, Arguments call) {
        return call.binds()
                        && (!operator.is(BundledSymbol.CALCULUS1_DIFF)
                                || call.bvars().size() == 1)
                ? Idiom.meaning(operator, call)
                : Idiom.AS_IT_STANDS;
    }

    /** Every closed interval of reals is a pair of limits. */
    static Idiom integral(Defint node) {
        Expr<?> range = node.range();
        Symbol<?> interval = range instanceof IntervalCc
                ? Interval1.INTERVAL_CC
                : range instanceof Interval ? Interval1.INTERVAL : Interval1.ORIENTED_INTERVAL;
        return Idiom.meaning(
                ElementTable.operator(BundledSymbol.CALCULUS1_INT), Proposals.over(node.integrand(), range, interval));
    }

    /** Indices become variables: those of the lambda, or else those of the expression in the order of their use. */
    static Idiom partialDerivative(Partialdiff node) {
        if (!(node.indices() instanceof dev.phrasebook.cd.list1.List indices)) {
            return Idiom.AS_IT_STANDS;
        }
        Lambda function = node.function() instanceof Lambda given
                ? given
                : Fns1.lambda(Heuristics.variablesOf(node.function()), node.function());
        Arguments call = Proposals.byIndices(indices.members(), function);
        if (call == null) {
            return Idiom.AS_IT_STANDS;
        }
        return node.function() instanceof Lambda
                ? Idiom.meaning(ElementTable.operator(BundledSymbol.CALCULUS1_PARTIALDIFF), call)
                : Heuristics.guess(node, function.variables());
    }

    /** Columns of one length become rows. */
    static Idiom byRows(List<? extends Expr<?>> columns) {
        List<List<Expr<?>>> rows = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            if (!(columns.get(c) instanceof Matrixcolumn column)
                    || column.entries().isEmpty()
                    || (c > 0 && column.entries().size() != rows.size())) {
                return Idiom.AS_IT_STANDS;
            }
            for (int r = 0; r < column.entries().size(); r++) {
                if (c == 0) {
                    rows.add(new ArrayList<>());
                }
                rows.get(r).add(column.entries().get(r));
            }
        }
        return Idiom.instead(
                Linalg2.matrix(rows.stream().map(Linalg2::matrixrow).toList()));
    }

    /** The element of the set operator, which names the multiset symbol by URL if its operands do not tell. */
    static Idiom onMultisets(Operator operator, Application<?> node) {
        Arguments call = Arguments.of(node.arguments());
        return Idiom.meaning(
                operator, SymbolChoice.setOrMultiset(operator, call).equals(node.head()) ? call : call.markMultiset());
    }

    static Idiom selection(dev.phrasebook.cd.list1.Suchthat node) {
        return node.predicate() instanceof Lambda predicate
                        && !predicate.variables().isEmpty()
                ? Idiom.meaning(
                        ElementTable.operator(BundledSymbol.LIST1_LIST),
                        Proposals.picking(predicate, Exprs.apply(Set1.SUCHTHAT, node.arguments())))
                : Idiom.AS_IT_STANDS;
    }

    /** The binders of Davenport and Kohlhase become conditions again. */
    static Idiom conditioned(Binding<?> node) {
        if (node.variables().isEmpty()
                || !(node.binder() instanceof Application<?> binder)
                || Memberships.mentions(binder, node.variables())) {
            return Idiom.AS_IT_STANDS;
        }
        Arguments call = new Arguments().addVariables(node.variables());
        if (binder instanceof Conditional conditional
                && node.body() instanceof Bodies bodies
                && bodies.parts().size() == 2) {
            call.addCondition(bodies.parts().get(1).asTruth())
                    .setOperands(bodies.parts().subList(0, 1));
            Operator operator =
                    conditional.operator() instanceof Symbol<?> symbol ? ElementTable.operatorFor(symbol) : null;
            if (operator == null) {
                return new Idiom.Qualified(conditional.operator(), call, true);
            }
            return Idiom.meaning(
                    operator, conditional.operator().equals(Multiset1.MULTISET) ? call.markMultiset() : call);
        }
        if (!(binder instanceof Quant2Node)) {
            return Idiom.AS_IT_STANDS;
        }
        Expr<?> set = binder.arguments().get(0);
        List<Expr<? extends Sort.Truth>> conjuncts = new ArrayList<>();
        if (set instanceof dev.phrasebook.cd.set1.Suchthat filter
                && filter.predicate() instanceof Lambda predicate
                && node.variables().size() == 1
                && predicate.variables().equals(node.variables())) {
            conjuncts.add(predicate.body().asTruth());
            set = filter.source();
        }
        conjuncts.addAll(0, Memberships.ofEach(node.variables(), set.asSet()));
        return Idiom.meaning(
                binder instanceof Forallrestricted
                        ? ElementTable.operator(BundledSymbol.QUANT1_FORALL)
                        : ElementTable.operator(BundledSymbol.QUANT1_EXISTS),
                call.addCondition(Conjunctions.of(conjuncts)).setOperands(List.of(node.body())));
    }

    /** MathML 2 says a domain by a condition, which Carlisle's table reads as the domain again. */
    static Arguments withMembership(Operator operator, Arguments call) {
        boolean readsMembership = switch (operator.own()) {
            case SET1_SET, LIST1_LIST, ARITH1_SUM, ARITH1_PRODUCT, CALCULUS1_INT, MINMAX1_MIN, MINMAX1_MAX ->
                !call.isOnMultisets();
            default -> false;
        };
        if (!readsMembership
                || call.bvars().size() != 1
                || call.ranges().size() != 1
                || Proposals.mightBeImplied(call)
                || !(call.ranges().get(0) instanceof Arguments.Within domain)
                || Memberships.mentions(domain.set(), call.variables())) {
            return call;
        }
        List<Expr<? extends Sort.Truth>> conjuncts = Memberships.ofEach(call.variables(), domain.set());
        conjuncts.addAll(Conjunctions.opened(call.conditions()));
        return Arguments.of(call.operands()).addVariables(call.variables()).addCondition(Conjunctions.of(conjuncts));
    }
}
