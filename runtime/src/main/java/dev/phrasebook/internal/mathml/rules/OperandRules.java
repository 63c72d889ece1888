package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.alg1.Alg1;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg1.Linalg1;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.s_data1.SData1;
import dev.phrasebook.cd.s_dist1.SDist1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.rules.Call.Setting;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules for an operator whose operands are listed. A wrong number of them converts as it stands. */
final class OperandRules {
    private final boolean mathml2;
    private final Operator operator;
    private final Call call;
    private final List<? extends Expr<?>> operands;

    OperandRules(boolean mathml2, Operator operator, Call call) {
        this.mathml2 = mathml2;
        this.operator = operator;
        this.call = call;
        this.operands = call.operands();
    }

    Expr<?> apply() {
        Expr<?> carlisle = mathml2 ? byCarlisle() : null;
        if (carlisle != null) {
            return carlisle;
        }
        return switch (operator.family()) {
            case MINUS -> Exprs.apply(operands.size() == 1 ? Arith1.UNARY_MINUS : Arith1.MINUS, operands);
            case ROOT -> root();
            case LOG -> logarithm();
            case RELATION ->
                operands.size() > 2 ? Exprs.apply(Fns2.PREDICATE_ON_LIST, symbol(), List1.list(operands)) : element();
            case COMPOSE -> composition();
            case SELECTOR -> selector();
            case EXTREMUM -> operands.size() == 1 ? element() : Exprs.apply(symbol(), Set1.set(operands));
            case STATISTIC -> Exprs.apply(operands.size() == 1 ? symbol() : ofData(operator), operands);
            case MOMENT -> moment();
            default -> element();
        };
    }

    /** The statistic of listed data, rather than of a distribution. */
    static Symbol<?> ofData(Operator statistic) {
        return switch (statistic.own()) {
            case S_DIST1_MEAN -> SData1.MEAN;
            case S_DIST1_SDEV -> SData1.SDEV;
            case S_DIST1_VARIANCE -> SData1.VARIANCE;
            default -> statistic.symbol();
        };
    }

    /** Rewrite: element. */
    private Expr<?> element() {
        return Exprs.apply(symbol(), operands);
    }

    private Symbol<?> symbol() {
        return Multisets.choose(operator, call);
    }

    private Expr<?> root() {
        if (operands.size() != 1 && call.settings().isEmpty()) {
            return element();
        }
        return Exprs.apply(Arith1.ROOT, joined(operands, List.of(call.setting(Setting.DEGREE, 2))));
    }

    private Expr<?> logarithm() {
        if (operands.size() != 1 && call.settings().isEmpty()) {
            return element();
        }
        return Exprs.apply(Transc1.LOG, joined(List.of(call.setting(Setting.LOGBASE, 10)), operands));
    }

    private Expr<?> moment() {
        List<Expr<?>> settings = List.of(call.setting(Setting.DEGREE, 1), call.setting(Setting.MOMENTABOUT, 0));
        return Exprs.apply(operands.size() == 1 ? SDist1.MOMENT : SData1.MOMENT, joined(settings, operands));
    }

    /** The symbol is binary, so it nests to the left. */
    private Expr<?> composition() {
        if (operands.size() <= 2) {
            return element();
        }
        Expr<?> composed = operands.get(0);
        for (Expr<?> inner : operands.subList(1, operands.size())) {
            composed = Exprs.apply(Fns1.LEFT_COMPOSE, composed, inner);
        }
        return composed;
    }

    /** The dictionary puts the indices first. */
    private Expr<?> selector() {
        if (operands.size() < 2) {
            throw new Fault("<selector> needs a vector and an index, or a matrix and two");
        }
        return Exprs.apply(
                operands.size() == 2 ? Linalg1.VECTOR_SELECTOR : Linalg1.MATRIX_SELECTOR,
                joined(operands.subList(1, operands.size()), operands.subList(0, 1)));
    }

    /** The rows of Carlisle's table that differ from MathML 3, or null. */
    private @Nullable Expr<?> byCarlisle() {
        if (operands.size() > 2
                && (operator.family() == Family.RELATION || operator.is(BundledSymbol.RELATION1_APPROX))) {
            Symbol<?> relation = symbol();
            return Exprs.apply(
                    Logic1.AND,
                    IntStream.range(1, operands.size())
                            .mapToObj(i -> Exprs.apply(relation, operands.get(i - 1), operands.get(i)))
                            .toList());
        }
        return switch (operator.own()) {
            case ARITH1_PLUS ->
                operands.isEmpty() ? Alg1.ZERO : onSets(ElementTable.operator(BundledSymbol.SET1_UNION));
            case ARITH1_MINUS ->
                operands.size() == 2 ? onSets(ElementTable.operator(BundledSymbol.SET1_SETDIFF)) : null;
            case ARITH1_GCD -> operands.isEmpty() ? Alg1.ONE : null;
            case ARITH1_LCM -> operands.isEmpty() ? Alg1.ZERO : null;
            default -> null;
        };
    }

    private @Nullable Expr<?> onSets(Operator instead) {
        return operands.stream().anyMatch(Multisets::isSetOrMultiset)
                        && operands.stream()
                                .allMatch(
                                        operand -> operand instanceof Variable<?> || Multisets.isSetOrMultiset(operand))
                ? Exprs.apply(Multisets.choose(instead, call), operands)
                : null;
    }

    private static List<Expr<?>> joined(List<? extends Expr<?>> first, List<? extends Expr<?>> second) {
        List<Expr<?>> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
