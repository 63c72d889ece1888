package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.internal.mathml.Identifiers;
import dev.phrasebook.internal.mathml.rules.Call;
import dev.phrasebook.internal.mathml.rules.Domains;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes objects apart into the qualifiers from which the rules would have built them. */
public final class Proposals {
    private Proposals() {}

    /** A lambda gives its variables and body; any other function is the operand itself. */
    public static Call binding(Expr<?> function) {
        return function instanceof Lambda lambda && !lambda.variables().isEmpty()
                ? Call.of(lambda.body()).bind(lambda.variables())
                : Call.of(function);
    }

    /** A function over a domain, in which an interval of the given kind stands for limits. */
    public static Call over(Expr<?> function, Expr<?> domain, Symbol<?> interval) {
        return restricted(binding(function), domain, interval);
    }

    /** Adds the qualifiers for a domain: a condition if it is a suchthat of the same variables, and limits if it is an interval. */
    public static Call restricted(Call call, Expr<?> domain, Symbol<?> interval) {
        Expr<?> set = domain;
        if (call.binds()
                && domain instanceof dev.phrasebook.cd.set1.Suchthat filter
                && filter.predicate() instanceof Lambda predicate
                && predicate.variables().equals(call.variables())) {
            call.where(predicate.body());
            set = filter.source();
            if (set.equals(Domains.typedBase(call.variables()))) {
                return call;
            }
        }
        if (set instanceof Application<?> ends
                && ends.head().equals(interval)
                && ends.arguments().size() == 2) {
            return call.over(
                    new Call.Ends(ends.arguments().get(0), ends.arguments().get(1)));
        }
        return call.over(new Call.Domain(set));
    }

    /** The variables of a predicate that picks from a set, with the first as the member if it is alone. */
    public static Call picking(Lambda predicate, Expr<?> picked) {
        List<Bindable> variables = predicate.variables();
        return restricted(
                Call.of(variables.size() == 1 ? List.of(variables.get(0).asExpr()) : List.<Expr<?>>of())
                        .bind(variables),
                picked,
                Interval1.INTERVAL);
    }

    /** The variables that indices name, with a run of equal ones as a degree; or null if any names none. */
    public static @Nullable Call byIndices(List<Expr<?>> indices, Lambda function) {
        Call call = Call.of(function.body());
        for (int from = 0, to = 1; to <= indices.size(); to++) {
            if (to == indices.size() || !indices.get(to).equals(indices.get(from))) {
                long index = indices.get(from) instanceof IntegerValue
                        ? Numbers.toLong(indices.get(from)).orElse(0)
                        : 0;
                if (index < 1 || index > function.variables().size()) {
                    return null;
                }
                call.bind(
                        function.variables().get((int) index - 1), to - from == 1 ? null : Literals.integer(to - from));
                from = to;
            }
        }
        return call.binds() ? call : null;
    }

    /** Whether the call's one domain is a variable that a reader might supply by itself. */
    public static boolean mightBeImplied(Call call) {
        return !call.conditions().isEmpty()
                && call.ranges().size() == 1
                && call.ranges().get(0) instanceof Call.Domain domain
                && domain.set() instanceof Variable<?> set
                && Identifiers.mightBeUnspecifiedSet(set.name())
                && Domains.typedBase(call.variables()) == null;
    }

    /** Sets a qualifier, unless it has the value that a reader assumes. */
    static Call unlessDefault(Call call, Call.Setting setting, Expr<?> value, long assumed) {
        return value.equals(Literals.integer(assumed)) ? call : call.set(setting, value);
    }

    static Idiom moment(Expr<?> degree, Expr<?> center, List<? extends Expr<?>> operands) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.S_DATA1_MOMENT),
                unlessDefault(
                        unlessDefault(Call.of(operands), Call.Setting.DEGREE, degree, 1),
                        Call.Setting.MOMENTABOUT,
                        center,
                        0));
    }

    /** The minimum or maximum of listed operands, or of a set that is given by a rule. */
    static Idiom extremum(Operator operator, Expr<?> set) {
        if (set instanceof dev.phrasebook.cd.set1.Set listed) {
            return Idiom.of(operator, listed.members());
        }
        if (set instanceof dev.phrasebook.cd.set1.Map image) {
            return Idiom.of(operator, over(image.function(), image.source(), Interval1.INTERVAL));
        }
        return set instanceof dev.phrasebook.cd.set1.Suchthat filter
                        && filter.predicate() instanceof Lambda predicate
                        && predicate.variables().size() == 1
                ? Idiom.of(operator, picking(predicate, filter))
                : Idiom.AS_IT_STANDS;
    }

    /** An operator lifted over a list that is given by a rule. */
    static Idiom lifted(Expr<?> function, Expr<?> list) {
        Operator operator = function instanceof Symbol<?> symbol ? ElementTable.operatorFor(symbol) : null;
        if (operator == null || !(list instanceof dev.phrasebook.cd.list1.Map image)) {
            return Idiom.AS_IT_STANDS;
        }
        return operator.is(BundledSymbol.SET1_SET)
                ? Idiom.of(
                        operator,
                        over(image.function(), image.source(), Interval1.INTERVAL)
                                .onMultisets())
                : Idiom.of(operator, over(image.function(), image.source(), Interval1.INTEGER_INTERVAL));
    }

    /** A quantifier, with a condition if its body is guarded. */
    static Idiom quantified(Operator quantifier, Binding<?> node, Symbol<?> guard) {
        Call call = new Call().bind(node.variables());
        if (node.body() instanceof Application<?> guarded
                && guarded.head().equals(guard)
                && guarded.arguments().size() == 2) {
            return Idiom.of(
                    quantifier,
                    call.where(guarded.arguments().get(0))
                            .operands(guarded.arguments().subList(1, 2)));
        }
        return Idiom.of(quantifier, call.operands(List.of(node.body())));
    }

    public static Idiom interval(String closure, Application<?> node) {
        Element interval = Element.mathml("interval");
        return new Idiom.Container(
                closure.equals("closed") ? interval : interval.addAttribute("closure", closure), node.arguments());
    }
}
