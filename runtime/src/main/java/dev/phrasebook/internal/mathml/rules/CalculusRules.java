package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.Tendsto;
import dev.phrasebook.internal.mathml.rules.Call.Setting;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Derivatives, integrals and limits. */
final class CalculusRules {
    /** A list of indices repeats each as often as its degree, so a large degree is kept as a number. */
    private static final int LONGEST_INDEX_RUN = 100;

    private final Choices choices;
    private final Domains domains;

    CalculusRules(Choices choices, Domains domains) {
        this.choices = choices;
        this.domains = domains;
    }

    /** Null if the qualifiers are not those of a derivative. */
    @Nullable
    Expr<?> derivativeOrNull(Operator operator, Call call) {
        boolean hasDegree =
                !call.settings().isEmpty() || call.bounds().stream().anyMatch(bound -> bound.degree() != null);
        return call.isRestricted() && !hasDegree ? null : derivative(operator, call);
    }

    Expr<?> derivative(Operator operator, Call call) {
        if (call.isRestricted()) {
            throw new Fault("a derivative with a <degree> takes no domain or condition");
        }
        if (!call.binds() && call.settings().isEmpty()) {
            return Exprs.apply(operator.symbol(), call.operands());
        }
        return atVariables(operator.is(BundledSymbol.CALCULUS1_DIFF) ? diff(call) : partialdiff(call), call);
    }

    /** Rewrite: diff, and Rewrite: nthdiff. Many CellML models put the degree after the {@code <bvar>}. */
    private static Expr<?> diff(Call call) {
        if (call.bounds().size() > 1) {
            throw new Fault("<diff> takes one <bvar>; use <partialdiff> for several");
        }
        Expr<?> inner = call.binds() ? call.bounds().get(0).degree() : null;
        Expr<?> outer = call.settings().get(Setting.DEGREE);
        if (inner != null && outer != null && !inner.equals(outer)) {
            throw new Fault("<diff> has two different degrees; remove one");
        }
        Expr<?> degree = inner == null ? outer : inner;
        return degree == null
                ? Exprs.apply(Calculus1.DIFF, call.function())
                : Exprs.apply(Calculus1.NTHDIFF, degree, call.function());
    }

    /** Rewrite: partialdiffdegree. */
    private Expr<?> partialdiff(Call call) {
        if (!call.binds()) {
            throw new Fault("<partialdiff> with a <degree> needs a <bvar>");
        }
        List<Expr<?>> degrees = new ArrayList<>();
        call.bounds().forEach(bound -> degrees.add(bound.degree() == null ? Literals.integer(1) : bound.degree()));
        Expr<?> total = call.settings().get(Setting.DEGREE);
        Expr<?> indexed = choices.mathml2() ? byIndices(call, degrees, total) : null;
        if (indexed != null) {
            return indexed;
        }
        return Exprs.apply(
                Calculus1.PARTIALDIFFDEGREE,
                List1.list(degrees),
                total == null ? Rules.impliedTotalDegree(degrees) : total,
                call.function());
    }

    /** So and Watt: the first variable is index 1, and so on. Null unless the degrees are small numbers that add up. */
    private static @Nullable Expr<?> byIndices(Call call, List<Expr<?>> degrees, @Nullable Expr<?> total) {
        List<Bindable> variables = call.variables().stream().distinct().toList();
        List<Expr<?>> indices = new ArrayList<>();
        for (int i = 0; i < degrees.size(); i++) {
            if (!(degrees.get(i) instanceof IntegerValue degree)
                    || degree.value().signum() <= 0
                    || degree.value().compareTo(BigInteger.valueOf(LONGEST_INDEX_RUN)) > 0) {
                return null;
            }
            indices.addAll(Collections.nCopies(
                    degree.value().intValue(),
                    Literals.integer(variables.indexOf(call.bounds().get(i).variable()) + 1L)));
        }
        if (total != null && !total.equals(Literals.integer(indices.size()))) {
            return null;
        }
        return Calculus1.partialdiff(List1.list(indices), Fns1.lambda(variables, call.body()));
    }

    /** Rewrite: int, Rewrite: defint, and Rewrite: defint limits. */
    Expr<?> integral(Call call) {
        Expr<?> domain = domains.narrowed(call, choices.mathml2() ? Interval1.INTERVAL : Interval1.ORIENTED_INTERVAL);
        return domain == null
                ? atVariables(Rules.domainFirst(Calculus1.INT, call, null), call)
                : Rules.domainFirst(Calculus1.DEFINT, call, domain);
    }

    /** In MathML 3 the variables stay free, so the function is applied to them. In MathML 2 it is the result. */
    private Expr<?> atVariables(Expr<?> function, Call call) {
        return choices.mathml2() || !call.binds() ? function : Exprs.apply(function, call.variableExprs());
    }

    /** Rewrite: limits condition, and its form with a lower limit. Null if the qualifiers are neither. */
    @Nullable
    Expr<?> limit(Call call) {
        if (call.bounds().size() > 1 || call.ranges().size() + call.conditions().size() != 1) {
            return null;
        }
        if (call.conditions().isEmpty()) {
            return call.ranges().get(0) instanceof Call.Ends ends && ends.low() != null && ends.up() == null
                    ? Exprs.apply(Limit1.LIMIT, ends.low(), direction(""), call.function())
                    : null;
        }
        if (call.binds()
                && call.conditions().get(0) instanceof Application<?> approach
                && approach.arguments().size() == 2
                && Memberships.isVariable(
                        approach.arguments().get(0), call.variables().get(0))) {
            String type = Tendsto.typeOf(approach.head());
            Bindable variable = moreAttributed(
                    call.variables().get(0), (Bindable) approach.arguments().get(0));
            return type == null || variable == null
                    ? null
                    : Exprs.apply(
                            Limit1.LIMIT,
                            approach.arguments().get(1),
                            direction(type),
                            Fns1.lambda(variable, call.body()));
        }
        return null;
    }

    /** Of a variable's two occurrences, the one that has all their attributes; or null if each has its own. */
    private static @Nullable Bindable moreAttributed(Bindable first, Bindable second) {
        return second instanceof Variable<?> || second.equals(first)
                ? first
                : first instanceof Variable<?> ? second : null;
    }

    /** A direction that MathML does not define is a variable, as such a type is. */
    private Expr<?> direction(String type) {
        return switch (type) {
            case "" -> choices.mathml2() ? Limit1.BOTH_SIDES : Limit1.NULL;
            case "above" -> Limit1.ABOVE;
            case "below" -> Limit1.BELOW;
            case "all", "two-sided" -> Limit1.BOTH_SIDES;
            default -> Variables.any(type);
        };
    }
}
