package dev.phrasebook.internal.notation;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Conditions;
import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.binders.Conditional;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.interval1.Interval;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.quant2.Forallrestricted;
import dev.phrasebook.cd.quant2.Quant2Node;
import dev.phrasebook.internal.mathml.Elements;
import dev.phrasebook.internal.mathml.Operator;
import dev.phrasebook.internal.mathml.idioms.Proposals;
import dev.phrasebook.internal.mathml.rules.Call;
import dev.phrasebook.internal.mathml.rules.Choices;
import dev.phrasebook.internal.mathml.rules.Rules;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;

/** Notations that bind a variable: sums, quantifiers, lambdas, set builders and lifted operators. */
public final class BigOperators {
    /** What MathML puts for the domain of a condition that has none. */
    private static final Expr<?> UNSPECIFIED = Variables.any("R");

    private BigOperators() {}

    /** An operator with its range under and over it, before its body. */
    public static Phrase over(Box operator, Expr<?> function, Expr<?> domain, Typesetter setter) {
        Call call = Proposals.over(
                function, domain, domain instanceof Interval ? Interval1.INTERVAL : Interval1.INTEGER_INTERVAL);
        return Phrases.prefix(
                withRange(operator, call, Box.Placing.LIMITS, true, setter),
                setter.set(call.operands().get(0)),
                Level.PRODUCT);
    }

    /** The operator with limits, or else with the domain and conditions under it. */
    static Box withRange(Box operator, Call call, Box.Placing placing, boolean namesVariable, Typesetter setter) {
        if (call.conditions().isEmpty()
                && call.bounds().size() < 2
                && call.ranges().get(0) instanceof Call.Ends ends) {
            Phrase low = setter.set(requireNonNull(ends.low()));
            Box lower = namesVariable && call.binds()
                    ? Phrases.infix(Sign.relation("="), List.of(variables(call.variables(), setter), low))
                            .box()
                    : low.box();
            return new Box.Scripts(operator, lower, setter.box(requireNonNull(ends.up())), placing);
        }
        boolean bare = !call.binds() || (!namesVariable && call.conditions().isEmpty());
        return new Box.Scripts(operator, restrictions(call, bare, setter), null, placing);
    }

    /** The memberships and conditions. A set that the formula leaves unspecified is not shown. */
    private static Box restrictions(Call call, boolean bare, Typesetter setter) {
        List<Phrase> parts = new ArrayList<>();
        for (Call.Range range :
                !call.conditions().isEmpty() && call.ranges().equals(List.of(new Call.Domain(UNSPECIFIED)))
                        ? List.<Call.Range>of()
                        : call.ranges()) {
            if (range instanceof Call.Ends ends) {
                parts.add(Phrases.infix(
                        Sign.relation("≤"),
                        List.of(
                                setter.set(requireNonNull(ends.low())),
                                variables(call.variables(), setter),
                                setter.set(requireNonNull(ends.up())))));
            } else {
                Phrase set = setter.set(((Call.Domain) range).set());
                parts.add(
                        bare
                                ? set
                                : Phrases.infix(Sign.relation("∈"), List.of(variables(call.variables(), setter), set)));
            }
        }
        parts.addAll(setter.all(call.conditions()));
        return Phrases.commas(parts);
    }

    /** The values of a function over a set. */
    public static Phrase image(String open, Expr<?> function, Expr<?> source, String close, Typesetter setter) {
        Call call = Proposals.over(function, source, Interval1.INTEGER_INTERVAL);
        if (!call.binds()) {
            return Phrases.call(Names.function("map"), setter.all(List.of(function, source)));
        }
        return builder(open, setter.box(call.operands().get(0)), restrictions(call, false, setter), close);
    }

    /** The members of a set that meet a predicate. */
    public static Phrase selection(String open, Application<?> node, String close, Typesetter setter) {
        Expr<?> source = node.arguments().get(0);
        if (!(node.arguments().get(1) instanceof Lambda predicate)
                || predicate.variables().isEmpty()) {
            return setter.named(node);
        }
        Phrase variables = variables(predicate.variables(), setter);
        boolean unspecified = source.equals(UNSPECIFIED);
        Phrase members =
                unspecified ? variables : Phrases.infix(Sign.relation("∈"), List.of(variables, setter.set(source)));
        return builder(open, members.box(), setter.box(predicate.body()), close);
    }

    private static Phrase builder(String open, Box members, Box rule, String close) {
        return Phrase.atom(new Box.Fenced(open, Box.row(members, Box.operator("∣"), rule), close));
    }

    /** An operator applied to the members of a list. */
    public static Phrase lifted(Application<?> node, Typesetter setter) {
        Expr<?> operator = node.arguments().get(0);
        Expr<?> list = node.arguments().get(1);
        Sign sign = Signs.of(operator);
        if (sign != null
                && list instanceof dev.phrasebook.cd.list1.List listed
                && listed.members().size() > 1) {
            return Phrases.infix(sign, setter.all(listed.members()));
        }
        if (!(list instanceof dev.phrasebook.cd.list1.Map image)) {
            return setter.named(node);
        }
        String big = Signs.big(operator);
        return over(
                big == null ? setter.set(operator).tight() : Box.operator(big),
                image.function(),
                image.source(),
                setter);
    }

    public static Phrase lambda(Lambda node, Typesetter setter) {
        return Phrase.of(
                Box.row(variables(node.variables(), setter).box(), Box.operator("↦"), setter.box(node.body())),
                Level.MAPPING);
    }

    public static Phrase quantified(String quantifier, Box variables, Expr<?> body, Typesetter setter) {
        return Phrases.prefix(
                Box.row(Box.operator(quantifier), variables, Box.operator("."), Box.thinSpace()),
                setter.set(body),
                Level.MAPPING);
    }

    /** A binding whose binder has no notation of its own. */
    static Phrase binding(Binding<?> node, Typesetter setter) {
        Box variables = listed(node.variables(), setter);
        if (node.binder() instanceof Quant2Node && node.binder() instanceof Application<?> binder) {
            Box membership = Phrases.infix(
                            Sign.relation("∈"),
                            List.of(
                                    Phrase.atom(variables),
                                    setter.set(binder.arguments().get(0))))
                    .box();
            return quantified(binder instanceof Forallrestricted ? "∀" : "∃", membership, node.body(), setter);
        }
        if (node.binder() instanceof Conditional binder
                && node.body() instanceof Bodies bodies
                && bodies.parts().size() == 2) {
            return conditional(
                    binder.operator(),
                    node.variables(),
                    bodies.parts().get(0),
                    bodies.parts().get(1),
                    setter);
        }
        return Phrases.prefix(
                Box.row(
                        setter.set(node.binder()).tight(),
                        Box.thinSpace(),
                        variables,
                        Box.operator("."),
                        Box.thinSpace()),
                setter.set(node.body()),
                Level.MAPPING);
    }

    /** Shown as what the usual rules make of the same condition. */
    private static Phrase conditional(
            Expr<?> head, List<Bindable> variables, Expr<?> body, Expr<?> condition, Typesetter setter) {
        Rules rules = new Rules(new Choices(false, Conditions.STANDARD, () -> UNSPECIFIED));
        Call call = Call.of(body).bind(variables).where(condition);
        Operator operator = head instanceof Symbol<?> symbol ? Elements.operatorFor(symbol) : null;
        return setter.set(operator == null ? rules.apply(head, call) : rules.apply(operator, call));
    }

    public static Box listed(List<Bindable> variables, Typesetter setter) {
        return Phrases.commas(variables.stream()
                .map(variable -> setter.set(variable.asExpr()))
                .toList());
    }

    /** One variable, or a tuple of them. */
    private static Phrase variables(List<Bindable> variables, Typesetter setter) {
        return variables.size() == 1
                ? setter.set(variables.get(0).asExpr())
                : Phrase.atom(new Box.Fenced("(", listed(variables, setter), ")"));
    }
}
