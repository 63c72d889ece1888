package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.calculus1.Nthdiff;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.veccalc1.Curl;
import dev.phrasebook.cd.veccalc1.Divergence;
import dev.phrasebook.cd.veccalc1.Grad;
import dev.phrasebook.cd.veccalc1.Laplacian;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Approach;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Differential;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.PartialDerivative;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out derivatives, integrals, limits and the operators of vector calculus. */
final class CalculusNotation {
    private static final Box D = Box.upright("d");
    private static final Box PARTIAL = Box.upright("∂");
    private static final Box NABLA = Box.upright("∇");

    private CalculusNotation() {}

    /** Shows {@code diff} as dy/dx, or as f′ if the function names no variable. */
    static Phrase firstDerivative(Diff node, Typesetter typesetter) {
        Optional<Derivative> derivative = Derivative.matchFunction(node);
        return derivative.isPresent()
                ? leibniz(derivative.get(), typesetter)
                : typesetter.superscript(node.function(), Box.operator("′"));
    }

    /** Shows {@code nthdiff} as dⁿy/dxⁿ, or as f⁽ⁿ⁾ if the function names no variable. */
    static Phrase nthDerivative(Nthdiff node, Typesetter typesetter) {
        Optional<Derivative> derivative = Derivative.matchFunction(node);
        return derivative.isPresent()
                ? leibniz(derivative.get(), typesetter)
                : typesetter.superscript(node.function(), new Box.Fenced("(", typesetter.box(node.degree()), ")"));
    }

    /** Shows {@code partialdiff} as ∂f/∂x. Indices that name no variables become a subscript of D. */
    static Phrase partialDerivative(Partialdiff node, Typesetter typesetter) {
        Optional<Derivative> derivative = Derivative.matchFunction(node);
        if (derivative.isPresent()) {
            return leibniz(derivative.get(), typesetter);
        }
        if (!(node.indices() instanceof dev.phrasebook.cd.list1.List indices)) {
            return typesetter.named(node);
        }
        Box operator = new Box.Scripts(
                Box.upright("D"), Phrases.commas(typesetter.all(indices.members())), null, Box.Placing.BESIDE);
        return Phrases.prefix(operator, typesetter.typeset(node.function()), Level.FRACTION);
    }

    /**
     * Shows a derivative as a fraction. A variable goes into the numerator, and a larger operand follows the fraction.
     */
    static Phrase leibniz(Derivative derivative, Typesetter typesetter) {
        Box d = derivative instanceof OrdinaryDerivative ? D : PARTIAL;
        List<Box> below = new ArrayList<>();
        for (Differential step : derivative.differentials()) {
            if (!below.isEmpty()) {
                below.add(Box.thinSpace());
            }
            Expr<?> variable = step.variable().asExpr();
            Optional<Expr<? extends Sort.Arithmetic>> degree =
                    step.degree().filter(stated -> !stated.equals(Literals.integer(1)));
            below.add(differential(
                    d,
                    degree.isEmpty()
                            ? typesetter.box(variable)
                            : typesetter
                                    .superscript(variable, typesetter.box(degree.get()))
                                    .box()));
        }
        Expr<?> total = shownTotal(derivative);
        Box above = total.equals(Literals.integer(1))
                ? d
                : new Box.Scripts(d, null, typesetter.box(total), Box.Placing.BESIDE);
        Expr<?> body = derivative.operand().expression();
        if (body instanceof Bindable) {
            return Phrase.of(
                    new Box.Fraction(
                            differential(above, typesetter.typeset(body).asAtom()), new Box.Row(below)),
                    Level.FRACTION);
        }
        return before(new Box.Fraction(above, new Box.Row(below)), body, typesetter);
    }

    static Phrase antiderivative(Antiderivative integral, Typesetter typesetter) {
        return integral(integralSign(integral.integrand()), integral.integrand(), typesetter);
    }

    static Phrase definiteIntegral(DefiniteIntegral integral, Typesetter typesetter) {
        BoundExpression integrand = integral.integrand();
        RangeNotation range = RangeNotation.of(
                integrand, integral.domain(), typesetter, Bounds.Kind.ORIENTED, Bounds.Kind.UNSPECIFIED);
        return integral(range.beside(integralSign(integrand)), integrand, typesetter);
    }

    static Phrase limit(LimitAt limit, Typesetter typesetter) {
        BoundExpression term = limit.term();
        Phrase variable = Phrase.atom(term.binds() ? RangeNotation.listed(term.variables(), typesetter) : Box.NOTHING);
        Box operator = new Box.Scripts(
                TokenPhrases.function("lim").box(),
                arrow(variable, typesetter.typeset(limit.point()), limit.side()).box(),
                null,
                Box.Placing.LIMITS);
        return Phrases.prefix(Box.row(operator, Box.thinSpace()), typesetter.typeset(term.expression()), Level.PRODUCT);
    }

    /** Shows MathML's {@code <tendsto/>} as x → a. */
    static Phrase approach(Approach approach, Typesetter typesetter) {
        return arrow(typesetter.typeset(approach.subject()), typesetter.typeset(approach.point()), approach.side());
    }

    static Phrase gradient(Grad node, Typesetter typesetter) {
        return beforeField(NABLA, node.field(), typesetter);
    }

    static Phrase divergence(Divergence node, Typesetter typesetter) {
        return beforeField(Box.row(NABLA, Box.operator("⋅")), node.field(), typesetter);
    }

    static Phrase curl(Curl node, Typesetter typesetter) {
        return beforeField(Box.row(NABLA, Box.operator("×")), node.field(), typesetter);
    }

    static Phrase laplacian(Laplacian node, Typesetter typesetter) {
        return beforeField(
                Phrases.superscript(Phrase.atom(NABLA), TokenPhrases.number("2").box())
                        .box(),
                node.field(),
                typesetter);
    }

    /** Returns the degree to show in the numerator. For a partial derivative, a sum of integers is added up. */
    private static Expr<?> shownTotal(Derivative derivative) {
        Expr<?> total = derivative.totalDegree();
        if (derivative instanceof PartialDerivative
                && total instanceof Plus sum
                && sum.terms().stream().allMatch(IntegerValue.class::isInstance)) {
            return Literals.integer(sum.terms().stream()
                    .map(term -> ((IntegerValue) term).value())
                    .reduce(BigInteger.ZERO, BigInteger::add));
        }
        return total;
    }

    /** Returns dx. A name of several letters is upright like the d, so a thin space keeps them apart. */
    private static Box differential(Box d, Box variable) {
        Box name = variable instanceof Box.Scripts scripts ? scripts.base() : variable;
        boolean word = name instanceof Box.Glyphs glyphs
                && glyphs.text().codePointCount(0, glyphs.text().length()) > 1;
        return word ? Box.row(d, Box.thinSpace(), variable) : Box.row(d, variable);
    }

    private static Box integralSign(BoundExpression integrand) {
        int variables = integrand.variables().size();
        return Box.operator(variables == 2 ? "∬" : variables == 3 ? "∭" : "∫");
    }

    private static Phrase integral(Box operator, BoundExpression integrand, Typesetter typesetter) {
        Phrase body = typesetter.typeset(integrand.expression());
        if (!integrand.binds()) {
            return Phrases.prefix(operator, body, Level.PRODUCT);
        }
        List<Box> differentials = new ArrayList<>();
        for (Bindable variable : integrand.variables()) {
            differentials.add(Box.thinSpace());
            differentials.add(differential(D, typesetter.box(variable.asExpr())));
        }
        return Phrases.closed(operator, body, new Box.Row(differentials));
    }

    /** Returns x → a, with a raised + or − if the limit is from one side. */
    private static Phrase arrow(Phrase subject, Phrase point, String side) {
        Phrase target = switch (side) {
            case "above" -> Phrases.superscript(point, Box.operator("+"));
            case "below" -> Phrases.superscript(point, Box.operator("−"));
            default -> point;
        };
        return Phrases.infix(Sign.relation("→"), List.of(subject, target));
    }

    /** Puts an operator such as ∇ before a field. Of a lambda, only the body is shown. */
    private static Phrase beforeField(Box operator, Expr<?> field, Typesetter typesetter) {
        return before(operator, BoundExpression.of(field).expression(), typesetter);
    }

    /** Puts a differential operator before its operand, which gets brackets if it is a product or looser. */
    private static Phrase before(Box operator, Expr<?> operand, Typesetter typesetter) {
        return Phrases.prefix(
                operator, typesetter.typeset(operand).asOperand(Level.FRACTION, null, true, false), Level.PRODUCT);
    }
}
