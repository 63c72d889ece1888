package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.internal.mathml.Identifiers;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.math.Differential;
import dev.phrasebook.math.Domain;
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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes objects apart into the qualifiers from which the rules would have built them. */
public final class Proposals {
    private Proposals() {}

    /** A lambda gives its variables and body; any other function is the operand itself. */
    public static Arguments binding(Expr<?> function) {
        return function instanceof Lambda lambda && !lambda.variables().isEmpty()
                ? Arguments.of(List.of(lambda.body())).addVariables(lambda.variables())
                : Arguments.of(List.of(function));
    }

    /** A function over a domain, in which an interval of the given kind stands for limits. */
    public static Arguments over(Expr<?> function, Expr<?> domain, Symbol<?> interval) {
        return restricted(binding(function), domain, interval);
    }

    /** Adds the qualifiers for a domain: a condition if it is a suchthat of the same variables, and limits if it is an interval. */
    public static Arguments restricted(Arguments call, Expr<?> domain, Symbol<?> interval) {
        Expr<?> set = domain;
        if (call.binds()
                && domain instanceof dev.phrasebook.cd.set1.Suchthat filter
                && filter.predicate() instanceof Lambda predicate
                && predicate.variables().equals(call.variables())) {
            call.addCondition(predicate.body().asTruth());
            set = filter.source();
            if (set.equals(Domain.impliedBy(call.variables()).orElse(null))) {
                return call;
            }
        }
        if (set instanceof Application<?> ends
                && ends.head().equals(interval)
                && ends.arguments().size() == 2) {
            return call.addRange(new Arguments.Ends(
                    ends.arguments().get(0).asArithmetic(),
                    ends.arguments().get(1).asArithmetic()));
        }
        return call.addRange(new Arguments.Within(set.asSet()));
    }

    /** The variables of a predicate that picks from a set, with the first as the member if it is alone. */
    public static Arguments picking(Lambda predicate, Expr<?> picked) {
        List<Bindable> variables = predicate.variables();
        return restricted(
                Arguments.of(variables.size() == 1 ? List.of(variables.get(0).asExpr()) : List.<Expr<?>>of())
                        .addVariables(variables),
                picked,
                Interval1.INTERVAL);
    }

    /** The variables that indices name, with a run of equal ones as a degree; or null if any names none. */
    public static @Nullable Arguments byIndices(List<Expr<?>> indices, Lambda function) {
        Arguments call = Arguments.of(List.of(function.body()));
        for (int from = 0, to = 1; to <= indices.size(); to++) {
            if (to == indices.size() || !indices.get(to).equals(indices.get(from))) {
                long index = indices.get(from) instanceof IntegerValue
                        ? Numbers.toLong(indices.get(from)).orElse(0)
                        : 0;
                if (index < 1 || index > function.variables().size()) {
                    return null;
                }
                call.addBvar(new Differential(
                                function.variables().get((int) index - 1), Optional.of(Literals.integer(to - from)))
                        .shortened());
                from = to;
            }
        }
        return call.binds() ? call : null;
    }

    /** Whether the call's one domain is a variable that a reader might supply by itself. */
    public static boolean mightBeImplied(Arguments call) {
        return !call.conditions().isEmpty()
                && call.ranges().size() == 1
                && call.ranges().get(0) instanceof Arguments.Within domain
                && domain.set() instanceof Variable<?> set
                && Identifiers.mightBeUnspecifiedSet(set.name())
                && Domain.impliedBy(call.variables()).orElse(null) == null;
    }

    /** Sets a qualifier, unless it has the value that a reader assumes. */
    static Arguments unlessDefault(Arguments call, Arguments.Setting setting, Expr<?> value, long assumed) {
        return value.equals(Literals.integer(assumed)) ? call : call.set(setting, value.asArithmetic());
    }

    static Idiom moment(Expr<?> degree, Expr<?> center, List<? extends Expr<?>> operands) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.S_DATA1_MOMENT),
                unlessDefault(
                        unlessDefault(Arguments.of(operands), Arguments.Setting.DEGREE, degree, 1),
                        Arguments.Setting.MOMENTABOUT,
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
                                .markMultiset())
                : Idiom.of(operator, over(image.function(), image.source(), Interval1.INTEGER_INTERVAL));
    }

    /** A quantifier, with a condition if its body is guarded. */
    static Idiom quantified(Operator quantifier, Binding<?> node, Symbol<?> guard) {
        Arguments call = new Arguments().addVariables(node.variables());
        if (node.body() instanceof Application<?> guarded
                && guarded.head().equals(guard)
                && guarded.arguments().size() == 2) {
            return Idiom.of(
                    quantifier,
                    call.addCondition(guarded.arguments().get(0).asTruth())
                            .setOperands(guarded.arguments().subList(1, 2)));
        }
        return Idiom.of(quantifier, call.setOperands(List.of(node.body())));
    }

    public static Idiom interval(String closure, Application<?> node) {
        Element interval = Element.mathml("interval");
        return new Idiom.Container(
                closure.equals("closed") ? interval : interval.addAttribute("closure", closure), node.arguments());
    }
}
