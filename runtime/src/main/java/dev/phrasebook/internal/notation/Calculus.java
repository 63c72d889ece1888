package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.interval1.Interval;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.cd.limit1.Above;
import dev.phrasebook.cd.limit1.Below;
import dev.phrasebook.internal.mathml.idioms.AppliedFunctions;
import dev.phrasebook.internal.mathml.idioms.Proposals;
import dev.phrasebook.internal.mathml.rules.Call;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Derivatives in Leibniz's notation, integrals and limits. */
public final class Calculus {
    private static final Box D = Box.upright("d");
    private static final Box PARTIAL = Box.upright("∂");

    private Calculus() {}

    /** A derivative or integral that is applied to its own variables reads as an expression in them; otherwise null. */
    static @Nullable Phrase atVariables(Application<?> node, Typesetter setter) {
        if (!(node.head() instanceof Calculus1Node)
                || !(node.head() instanceof Application<?> operation)
                || operation instanceof Defint
                || !(operation.arguments().get(operation.arguments().size() - 1) instanceof Lambda function)
                || function.variables().isEmpty()) {
            return null;
        }
        return function.variables().equals(node.arguments()) ? setter.set(operation) : null;
    }

    public static Phrase derivative(Expr<?> function, @Nullable Expr<?> degree, Typesetter setter) {
        if (function instanceof Lambda lambda && lambda.variables().size() == 1) {
            Expr<?> shown = Literals.integer(1).equals(degree) ? null : degree;
            return leibniz(D, Call.of(lambda.body()).bind(lambda.variables().get(0), shown), shown, setter);
        }
        return setter.superscript(
                function, degree == null ? Box.operator("′") : new Box.Fenced("(", setter.box(degree), ")"));
    }

    public static Phrase partial(Partialdiffdegree node, Typesetter setter) {
        Call call = AppliedFunctions.withDegrees(node);
        if (!call.binds()) {
            return setter.named(node);
        }
        Expr<?> total = node.totalDegree();
        if (total instanceof Plus sum && sum.terms().stream().allMatch(term -> term instanceof IntegerValue)) {
            total = Literals.integer(sum.terms().stream()
                    .map(term -> ((IntegerValue) term).value())
                    .reduce(BigInteger.ZERO, BigInteger::add));
        }
        return leibniz(PARTIAL, call, total.equals(Literals.integer(1)) ? null : total, setter);
    }

    /** With a lambda the indices name its variables. Otherwise they are a subscript of D. */
    public static Phrase partial(Partialdiff node, Typesetter setter) {
        if (!(node.indices() instanceof dev.phrasebook.cd.list1.List indices)) {
            return setter.named(node);
        }
        Call call =
                node.function() instanceof Lambda function ? Proposals.byIndices(indices.members(), function) : null;
        if (call != null) {
            return leibniz(
                    PARTIAL,
                    call,
                    indices.members().size() == 1
                            ? null
                            : Literals.integer(indices.members().size()),
                    setter);
        }
        Box operator = new Box.Scripts(
                Box.upright("D"), Phrases.commas(setter.all(indices.members())), null, Box.Placing.BESIDE);
        return Phrases.prefix(operator, setter.set(node.function()), Level.FRACTION);
    }

    /** A name goes into the numerator; anything larger follows the fraction. */
    private static Phrase leibniz(Box d, Call call, @Nullable Expr<?> total, Typesetter setter) {
        List<Box> below = new ArrayList<>();
        for (Call.Bound bound : call.bounds()) {
            Expr<?> degree = bound.degree();
            if (!below.isEmpty()) {
                below.add(Box.thinSpace());
            }
            Expr<?> variable = bound.variable().asExpr();
            below.add(differential(
                    d,
                    degree == null
                            ? setter.box(variable)
                            : setter.superscript(variable, setter.box(degree)).box()));
        }
        Box above = total == null ? d : new Box.Scripts(d, null, setter.box(total), Box.Placing.BESIDE);
        Expr<?> body = call.operands().get(0);
        if (body instanceof Bindable) {
            return Phrase.of(
                    new Box.Fraction(differential(above, setter.set(body).tight()), new Box.Row(below)),
                    Level.FRACTION);
        }
        return Phrases.prefix(
                new Box.Fraction(above, new Box.Row(below)),
                setter.set(body).inPlace(Level.FRACTION, null, true, false),
                Level.PRODUCT);
    }

    /** A name of several letters is upright, as the d is, so a space keeps them apart. */
    private static Box differential(Box d, Box variable) {
        Box name = variable instanceof Box.Scripts scripts ? scripts.base() : variable;
        boolean word = name instanceof Box.Glyphs glyphs
                && glyphs.text().codePointCount(0, glyphs.text().length()) > 1;
        return word ? Box.row(d, Box.thinSpace(), variable) : Box.row(d, variable);
    }

    public static Phrase integral(Expr<?> integrand, @Nullable Expr<?> range, Typesetter setter) {
        Call call = Proposals.binding(integrand);
        Box operator =
                Box.operator(call.bounds().size() == 2 ? "∬" : call.bounds().size() == 3 ? "∭" : "∫");
        if (range != null) {
            boolean interval = range instanceof Interval || range instanceof IntervalCc;
            Proposals.restricted(
                    call, range, interval ? (Symbol<?>) ((Application<?>) range).head() : Interval1.ORIENTED_INTERVAL);
            operator = BigOperators.withRange(operator, call, Box.Placing.BESIDE, false, setter);
        }
        Phrase body = setter.set(call.operands().get(0));
        if (!call.binds()) {
            return Phrases.prefix(operator, body, Level.PRODUCT);
        }
        List<Box> differentials = new ArrayList<>();
        call.variableExprs()
                .forEach(variable ->
                        differentials.addAll(List.of(Box.thinSpace(), differential(D, setter.box(variable)))));
        return Phrases.closed(operator, body, new Box.Row(differentials));
    }

    public static Phrase limit(dev.phrasebook.cd.limit1.Limit node, Typesetter setter) {
        Call call = Proposals.binding(node.function());
        Expr<?> direction = node.direction();
        String type = direction instanceof Above ? "above" : direction instanceof Below ? "below" : "";
        Phrase variable = Phrase.atom(call.binds() ? BigOperators.listed(call.variables(), setter) : Box.NOTHING);
        Box operator = new Box.Scripts(
                Names.function("lim").box(),
                approach(variable, setter.set(node.point()), type).box(),
                null,
                Box.Placing.LIMITS);
        return Phrases.prefix(
                Box.row(operator, Box.thinSpace()), setter.set(call.operands().get(0)), Level.PRODUCT);
    }

    static Phrase approach(Phrase variable, Phrase point, String type) {
        boolean oneSided = type.equals("above") || type.equals("below");
        return Phrases.infix(
                Sign.relation("→"),
                List.of(
                        variable,
                        oneSided ? Phrases.superscript(point, Box.operator(type.equals("above") ? "+" : "−")) : point));
    }

    /** A differential operator of vector calculus, before a field or the expression of a lambda. */
    public static Phrase nabla(Box operator, Expr<?> field, Typesetter setter) {
        return Phrases.prefix(
                operator,
                setter.set(Proposals.binding(field).operands().get(0)).inPlace(Level.FRACTION, null, true, false),
                Level.PRODUCT);
    }
}
