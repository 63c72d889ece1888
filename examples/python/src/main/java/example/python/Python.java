package example.python;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.arith1.*;
import dev.phrasebook.cd.calculus1.*;
import dev.phrasebook.cd.fns1.*;
import dev.phrasebook.cd.integer1.*;
import dev.phrasebook.cd.logic1.*;
import dev.phrasebook.cd.minmax1.*;
import dev.phrasebook.cd.nums1.*;
import dev.phrasebook.cd.relation1.*;
import dev.phrasebook.cd.rounding1.*;
import dev.phrasebook.cd.set1.Set;
import dev.phrasebook.cd.transc1.*;
import dev.phrasebook.math.*;
import dev.phrasebook.model.*;
import dev.phrasebook.processor.Vocabulary;
import java.nio.file.Path;
import java.util.List;

// spotless:off
/** Prints the formulas of SBML and CellML files as Python, which calls on math, and perhaps on sbml and diff. */
@Vocabulary(name = "Models", constructs = Cases.class, symbols = {"transc1", "minmax1", "set1.set", "fns1.lambda",
    "calculus1.diff", "rounding1.floor", "rounding1.ceiling", "arith1.plus", "arith1.times", "arith1.minus",
    "arith1.divide", "arith1.power", "arith1.unary_minus", "arith1.root", "arith1.abs", "integer1.factorial",
    "integer1.quotient", "integer1.remainder", "relation1.eq", "relation1.neq", "relation1.lt", "relation1.leq",
    "relation1.gt", "relation1.geq", "logic1.and", "logic1.or", "logic1.xor", "logic1.not", "logic1.implies",
    "logic1.true", "logic1.false", "nums1.pi", "nums1.e", "nums1.infinity", "nums1.NaN"})
public final class Python extends ModelsTranslator<String> {
    private static final String TAKEN = "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|"
            + "else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|"
            + "with|yield|abs|bool|diff|map|math|max|min|sbml|sum";

    @Override public String visitPlus(Plus n) { return infix(" + ", "0", n); }
    @Override public String visitTimes(Times n) { return infix(" * ", "1", n); }
    @Override public String visitMinus(Minus n) { return fill("(%s - %s)", n); }
    @Override public String visitDivide(Divide n) { return fill("(%s / %s)", n); }
    @Override public String visitPower(Power n) { return fill("(%s ** %s)", n); }
    @Override public String visitUnaryMinus(UnaryMinus n) { return fill("(-%s)", n); }
    @Override public String visitRoot(Root n) { return fill("(%s ** (1 / %s))", n); }
    @Override public String visitAbs(Abs n) { return fill("abs(%s)", n); }
    @Override public String visitFloor(Floor n) { return fill("math.floor(%s)", n); }
    @Override public String visitCeiling(Ceiling n) { return fill("math.ceil(%s)", n); }
    @Override public String visitFactorial(Factorial n) { return fill("math.gamma(%s + 1)", n); }
    @Override public String visitQuotient(Quotient n) { return fill("math.trunc(%s / %s)", n); }
    @Override public String visitRemainder(Remainder n) { return fill("math.fmod(%s, %s)", n); }
    @Override public String visitExp(Exp n) { return fill("math.exp(%s)", n); }
    @Override public String visitLn(Ln n) { return fill("math.log(%s)", n); }
    @Override public String visitLog(Log n) { return fill("math.log(%2$s, %1$s)", n); }
    @Override public String visitSin(Sin n) { return fill("math.sin(%s)", n); }
    @Override public String visitCsc(Csc n) { return fill("(1 / math.sin(%s))", n); }
    @Override public String visitArcsin(Arcsin n) { return fill("math.asin(%s)", n); }
    @Override public String visitArccsc(Arccsc n) { return fill("math.asin(1 / %s)", n); }
    @Override public String visitCos(Cos n) { return fill("math.cos(%s)", n); }
    @Override public String visitSec(Sec n) { return fill("(1 / math.cos(%s))", n); }
    @Override public String visitArccos(Arccos n) { return fill("math.acos(%s)", n); }
    @Override public String visitArcsec(Arcsec n) { return fill("math.acos(1 / %s)", n); }
    @Override public String visitTan(Tan n) { return fill("math.tan(%s)", n); }
    @Override public String visitCot(Cot n) { return fill("(1 / math.tan(%s))", n); }
    @Override public String visitArctan(Arctan n) { return fill("math.atan(%s)", n); }
    @Override public String visitArccot(Arccot n) { return fill("math.atan(1 / %s)", n); }
    @Override public String visitSinh(Sinh n) { return fill("math.sinh(%s)", n); }
    @Override public String visitCsch(Csch n) { return fill("(1 / math.sinh(%s))", n); }
    @Override public String visitArcsinh(Arcsinh n) { return fill("math.asinh(%s)", n); }
    @Override public String visitArccsch(Arccsch n) { return fill("math.asinh(1 / %s)", n); }
    @Override public String visitCosh(Cosh n) { return fill("math.cosh(%s)", n); }
    @Override public String visitSech(Sech n) { return fill("(1 / math.cosh(%s))", n); }
    @Override public String visitArccosh(Arccosh n) { return fill("math.acosh(%s)", n); }
    @Override public String visitArcsech(Arcsech n) { return fill("math.acosh(1 / %s)", n); }
    @Override public String visitTanh(Tanh n) { return fill("math.tanh(%s)", n); }
    @Override public String visitCoth(Coth n) { return fill("(1 / math.tanh(%s))", n); }
    @Override public String visitArctanh(Arctanh n) { return fill("math.atanh(%s)", n); }
    @Override public String visitArccoth(Arccoth n) { return fill("math.atanh(1 / %s)", n); }
    @Override public String visitEq(Eq n) { return fill("(%s == %s)", n); }
    @Override public String visitNeq(Neq n) { return fill("(%s != %s)", n); }
    @Override public String visitLt(Lt n) { return fill("(%s < %s)", n); }
    @Override public String visitLeq(Leq n) { return fill("(%s <= %s)", n); }
    @Override public String visitGt(Gt n) { return fill("(%s > %s)", n); }
    @Override public String visitGeq(Geq n) { return fill("(%s >= %s)", n); }
    @Override public String visitAnd(And n) { return "bool(" + infix(" and ", "True", n) + ")"; }
    @Override public String visitOr(Or n) { return "bool(" + infix(" or ", "False", n) + ")"; }
    @Override public String visitXor(Xor n) { return "(sum(map(bool, [" + list(n.operands()) + "])) % 2 == 1)"; }
    @Override public String visitNot(Not n) { return fill("(not %s)", n); }
    @Override public String visitImplies(Implies n) { return fill("bool(not %s or %s)", n); }
    @Override public String visitTrue(True n) { return "True"; }
    @Override public String visitFalse(False n) { return "False"; }
    @Override public String visitPi(Pi n) { return "math.pi"; }
    @Override public String visitE(E n) { return "math.e"; }
    @Override public String visitInfinity(Infinity n) { return "math.inf"; }
    @Override public String visitNaN(NaN n) { return "math.nan"; }
    @Override public String visitDiff(Diff n) { return fill("diff(%s)", n); }
    @Override public String visitMin(Min n) { return fill(holdsSet(n) ? "min(%s)" : "%s", n); }
    @Override public String visitMax(Max n) { return fill(holdsSet(n) ? "max(%s)" : "%s", n); }
    @Override public String visitSet(Set n) { return "[" + list(n.members()) + "]"; }
    @Override public String visitCall(Application<?> n) { return translate(n.head()) + "(" + list(n.arguments()) + ")"; }

    @Override public String visitNumber(Quantity number) {
        String text = String.valueOf(number.doubleValue()).replace("Infinity", "math.inf").replace("NaN", "math.nan");
        return text.startsWith("-") ? "(" + text + ")" : text;
    }

    @Override public String visitVariable(Variable<?> variable) {
        return variable.name().matches("(?!(" + TAKEN + ")$)[A-Za-z]\\w*") ? variable.name()
                : variable.name().chars().mapToObj(c -> "_" + Integer.toHexString(c)).reduce("_", String::concat);
    }

    @Override public String visitLambda(Lambda n) {
        return "(lambda " + list(n.variables().stream().map(Bindable::asExpr).toList()) + ": " + translate(n.body()) + ")";
    }

    @Override public String visitCases(Cases cases) {
        return "(" + String.join("", cases.branches().stream().flatMap(line -> line.condition().stream()
                        .map(test -> translate(line.value()) + " if " + translate(test) + " else ")).toList())
                + cases.otherwise().map(this::translate).orElse("math.nan") + ")";
    }

    /** SBML's time, delay and the like are defined by URLs, and not by a dictionary. */
    @Override public String visitOutside(Expr<?> node) {
        Expr<?> head = node instanceof Application<?> call ? call.head() : node;
        return !(head instanceof Symbol<?> symbol && symbol.base().startsWith("http://www.sbml.org/")) ? super.visitOutside(node)
                : node instanceof Application<?> call ? visitCall(call) : "sbml." + visitVariable(Variables.any(symbol.name()));
    }
    // spotless:on

    private String fill(String template, Application<?> n) {
        return template.formatted(n.arguments().stream().map(this::translate).toArray());
    }

    private static boolean holdsSet(Application<?> extremum) {
        return Attribution.strip(extremum.arguments().get(0)) instanceof Set; // SBML also writes max(30).
    }

    private String list(List<? extends Expr<?>> items) {
        return String.join(", ", items.stream().map(this::translate).toList());
    }

    private String infix(String sign, String neutral, Application<?> n) {
        List<String> operands = n.arguments().stream().map(this::translate).toList();
        return operands.isEmpty() ? neutral : "(" + String.join(sign, operands) + ")";
    }

    public static void main(String[] files) {
        for (String file : files) {
            try (var formulas = Phrasebook.standard().placedFormulas(Path.of(file))) {
                formulas.forEach(one -> System.out.println(new Python().translate(one.expr()) + "  # " + one.label()));
            }
        }
    }
}
