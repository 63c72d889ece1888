package dev.phrasebook.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.cd.arith1.Abs;
import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.nums1.Pi;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.cd.relation1.Geq;
import dev.phrasebook.cd.relation1.Gt;
import dev.phrasebook.cd.relation1.Leq;
import dev.phrasebook.cd.relation1.Lt;
import dev.phrasebook.cd.rounding1.Floor;
import dev.phrasebook.cd.transc1.Cosh;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.cd.transc1.Ln;
import dev.phrasebook.cd.transc1.Tanh;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variable;
import dev.phrasebook.processor.Vocabulary;
import java.util.List;

/** Translates a formula to source text for Java, C, exp4j or SymPy. It supports only what cardiac models use. */
@Vocabulary(
        name = "Cardiac",
        symbols = {
            "arith1.plus",
            "arith1.minus",
            "arith1.times",
            "arith1.divide",
            "arith1.unary_minus",
            "arith1.power",
            "arith1.root",
            "arith1.abs",
            "rounding1.floor",
            "transc1.exp",
            "transc1.ln",
            "transc1.cosh",
            "transc1.tanh",
            "nums1.pi",
            "logic1.and",
            "relation1.eq",
            "relation1.lt",
            "relation1.leq",
            "relation1.gt",
            "relation1.geq"
        },
        constructs = Cases.class)
final class FormulaText extends CardiacTranslator<String> {
    /** Format strings for what differs between the languages. A variable is named by its index in {@code names}. */
    enum Syntax {
        JAVA("v[%d]", "(%s ? %s : %s)", "(%s == %s)", " && "),
        C("v%d", "(%s ? %s : %s)", "(%s == %s)", " && "),
        EXP4J("v%d", "choose(%s, %s, %s)", "(%s == %s)", " && "),
        SYMPY("v[%d]", "Piecewise((%2$s, %1$s), (%3$s, True))", "Eq(%s, %s)", " & ");

        private final String variable;
        private final String choice;
        private final String equal;
        private final String and;

        Syntax(String variable, String choice, String equal, String and) {
            this.variable = variable;
            this.choice = choice;
            this.equal = equal;
            this.and = and;
        }
    }

    private final List<String> names;
    private final Syntax syntax;

    FormulaText(List<String> names, Syntax syntax) {
        this.names = names;
        this.syntax = syntax;
    }

    // spotless:off
    @Override public String visitPlus(Plus n) { return between(" + ", n); }
    @Override public String visitMinus(Minus n) { return between(" - ", n); }
    @Override public String visitTimes(Times n) { return between(" * ", n); }
    @Override public String visitDivide(Divide n) { return between(" / ", n); }
    @Override public String visitUnaryMinus(UnaryMinus n) { return "(-" + translate(n.operand()) + ")"; }
    @Override public String visitPower(Power n) { return "pow" + between(", ", n); }
    @Override public String visitRoot(Root n) { return n.degree().equals(Literals.integer(2)) ? "sqrt(" + translate(n.radicand()) + ")" : visitOutside(n); }
    @Override public String visitAbs(Abs n) { return "abs" + between("", n); }
    @Override public String visitFloor(Floor n) { return "floor" + between("", n); }
    @Override public String visitExp(Exp n) { return "exp" + between("", n); }
    @Override public String visitLn(Ln n) { return "log" + between("", n); }
    @Override public String visitCosh(Cosh n) { return "cosh" + between("", n); }
    @Override public String visitTanh(Tanh n) { return "tanh" + between("", n); }
    @Override public String visitPi(Pi n) { return String.valueOf(Math.PI); }
    @Override public String visitAnd(And n) { return between(syntax.and, n); }
    @Override public String visitEq(Eq n) { return syntax.equal.formatted(translate(n.left()), translate(n.right())); }
    @Override public String visitLt(Lt n) { return between(" < ", n); }
    @Override public String visitLeq(Leq n) { return between(" <= ", n); }
    @Override public String visitGt(Gt n) { return between(" > ", n); }
    @Override public String visitGeq(Geq n) { return between(" >= ", n); }
    @Override public String visitNumber(Quantity n) { return "(" + n.doubleValue() + ")"; }
    @Override public String visitVariable(Variable<?> n) { return syntax.variable.formatted(names.indexOf(n.name())); }
    @Override public String visitCall(Application<?> n) { return visitOutside(n); }
    // spotless:on

    @Override
    public String visitCases(Cases cases) {
        String text = cases.otherwise().map(this::translate).orElse("sqrt(-1.0)");
        for (int i = cases.branches().size() - 1; i >= 0; i--) {
            Branch branch = cases.branches().get(i);
            if (branch.condition().isPresent()) {
                text = syntax.choice.formatted(translate(branch.condition().get()), translate(branch.value()), text);
            }
        }
        return text;
    }

    private String between(String sign, Application<?> node) {
        return node.arguments().stream().map(this::translate).collect(joining(sign, "(", ")"));
    }
}
