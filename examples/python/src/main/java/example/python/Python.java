package example.python;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.arith1.Abs;
import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.integer1.Factorial;
import dev.phrasebook.cd.integer1.Remainder;
import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Not;
import dev.phrasebook.cd.logic1.Or;
import dev.phrasebook.cd.logic1.True;
import dev.phrasebook.cd.nums1.Infinity;
import dev.phrasebook.cd.nums1.NaN;
import dev.phrasebook.cd.nums1.Pi;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.cd.relation1.Leq;
import dev.phrasebook.cd.relation1.Lt;
import dev.phrasebook.cd.rounding1.Floor;
import dev.phrasebook.cd.transc1.Arccos;
import dev.phrasebook.cd.transc1.Arccosh;
import dev.phrasebook.cd.transc1.Arcsin;
import dev.phrasebook.cd.transc1.Arcsinh;
import dev.phrasebook.cd.transc1.Arctan;
import dev.phrasebook.cd.transc1.Arctanh;
import dev.phrasebook.cd.transc1.Cos;
import dev.phrasebook.cd.transc1.Cosh;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.cd.transc1.Ln;
import dev.phrasebook.cd.transc1.Sin;
import dev.phrasebook.cd.transc1.Sinh;
import dev.phrasebook.cd.transc1.Tanh;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a formula as a Python expression, which may use the names {@code math}, {@code sbml} and {@code diff}. */
public final class Python extends ModelsTranslator<String> {
    /** Python's keywords, and the names that the translation itself uses. */
    private static final String TAKEN = "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|"
            + "else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|"
            + "with|yield|abs|bool|diff|math|max|min|sbml";

    @Override
    public String visitNumber(Quantity number) {
        String text = String.valueOf(number.doubleValue())
                .replace("Infinity", "math.inf")
                .replace("NaN", "math.nan");
        return text.startsWith("-") ? "(" + text + ")" : text;
    }

    /** Spells a name that is reserved or not a plain identifier in hexadecimal: {@code if} becomes {@code __69_66}. */
    @Override
    public String visitVariable(Variable<?> variable) {
        String name = variable.name();
        return name.matches("[A-Za-z]\\w*") && !name.matches(TAKEN)
                ? name
                : name.chars().mapToObj(Integer::toHexString).collect(Collectors.joining("_", "__", ""));
    }

    @Override
    public String visitCall(Application<?> call) {
        return translate(call.head()) + "(" + list(call.arguments()) + ")";
    }

    @Override
    public String visitLambda(Lambda node) {
        return "(lambda " + list(node.variables().stream().map(Bindable::asExpr).toList()) + ": "
                + translate(node.body()) + ")";
    }

    @Override
    public String visitCases(Cases cases) {
        StringBuilder text = new StringBuilder("(");
        for (Branch branch : cases.branches()) {
            branch.condition()
                    .ifPresent(test -> text.append(translate(branch.value()) + " if " + translate(test) + " else "));
        }
        return text + cases.otherwise().map(this::translate).orElse("math.nan") + ")";
    }

    /** Translates min and max. SBML also writes {@code max(30)}, whose operand is a number and not a set. */
    @Override
    public String visitExtremum(Extremum extremum) {
        String function = extremum.kind() == Extremum.Kind.MINIMUM ? "min" : "max";
        return function + "([" + list(extremum.candidates().orElse(List.of(extremum.set()))) + "])";
    }

    @Override
    public String visitPlus(Plus node) {
        return join(" + ", "0", node);
    }

    @Override
    public String visitTimes(Times node) {
        return join(" * ", "1", node);
    }

    @Override
    public String visitDivide(Divide node) {
        return fill("(%s / %s)", node);
    }

    @Override
    public String visitPower(Power node) {
        return fill("(%s ** %s)", node);
    }

    @Override
    public String visitMinus(Minus node) {
        return fill("(%s - %s)", node);
    }

    @Override
    public String visitUnaryMinus(UnaryMinus node) {
        return fill("(-%s)", node);
    }

    @Override
    public String visitRoot(Root node) {
        return fill("(%s ** (1 / %s))", node);
    }

    @Override
    public String visitAbs(Abs node) {
        return fill("abs(%s)", node);
    }

    @Override
    public String visitFloor(Floor node) {
        return fill("math.floor(%s)", node);
    }

    @Override
    public String visitFactorial(Factorial node) {
        return fill("math.gamma(%s + 1)", node);
    }

    @Override
    public String visitRemainder(Remainder node) {
        return fill("math.fmod(%s, %s)", node);
    }

    @Override
    public String visitExp(Exp node) {
        return fill("math.exp(%s)", node);
    }

    @Override
    public String visitLn(Ln node) {
        return fill("math.log(%s)", node);
    }

    @Override
    public String visitSin(Sin node) {
        return fill("math.sin(%s)", node);
    }

    @Override
    public String visitCos(Cos node) {
        return fill("math.cos(%s)", node);
    }

    @Override
    public String visitSinh(Sinh node) {
        return fill("math.sinh(%s)", node);
    }

    @Override
    public String visitCosh(Cosh node) {
        return fill("math.cosh(%s)", node);
    }

    @Override
    public String visitTanh(Tanh node) {
        return fill("math.tanh(%s)", node);
    }

    @Override
    public String visitArcsin(Arcsin node) {
        return fill("math.asin(%s)", node);
    }

    @Override
    public String visitArccos(Arccos node) {
        return fill("math.acos(%s)", node);
    }

    @Override
    public String visitArctan(Arctan node) {
        return fill("math.atan(%s)", node);
    }

    @Override
    public String visitArcsinh(Arcsinh node) {
        return fill("math.asinh(%s)", node);
    }

    @Override
    public String visitArccosh(Arccosh node) {
        return fill("math.acosh(%s)", node);
    }

    @Override
    public String visitArctanh(Arctanh node) {
        return fill("math.atanh(%s)", node);
    }

    @Override
    public String visitEq(Eq node) {
        return fill("(%s == %s)", node);
    }

    @Override
    public String visitLt(Lt node) {
        return fill("(%s < %s)", node);
    }

    @Override
    public String visitLeq(Leq node) {
        return fill("(%s <= %s)", node);
    }

    @Override
    public String visitNot(Not node) {
        return fill("(not %s)", node);
    }

    @Override
    public String visitAnd(And node) {
        return "bool(" + join(" and ", "True", node) + ")";
    }

    @Override
    public String visitOr(Or node) {
        return "bool(" + join(" or ", "False", node) + ")";
    }

    @Override
    public String visitTrue(True node) {
        return "True";
    }

    @Override
    public String visitPi(Pi node) {
        return "math.pi";
    }

    @Override
    public String visitInfinity(Infinity node) {
        return "math.inf";
    }

    @Override
    public String visitNaN(NaN node) {
        return "math.nan";
    }

    @Override
    public String visitDiff(Diff node) {
        return fill("diff(%s)", node);
    }

    @Override
    public String visitSbmlTime(Symbol<?> node) {
        return "sbml.time";
    }

    @Override
    public String visitSbmlAvogadro(Symbol<?> node) {
        return "sbml.avogadro";
    }

    @Override
    public String visitSbmlDelay(Application<?> node) {
        return fill("sbml.delay(%s, %s)", node);
    }

    @Override
    public String visitSbmlRateOf(Application<?> node) {
        return fill("sbml.rateOf(%s)", node);
    }

    private String fill(String template, Application<?> node) {
        return template.formatted(node.arguments().stream().map(this::translate).toArray());
    }

    private String list(List<? extends Expr<?>> items) {
        return items.stream().map(this::translate).collect(Collectors.joining(", "));
    }

    private String join(String sign, String ofNone, Application<?> node) {
        return node.arguments().isEmpty()
                ? ofNone
                : node.arguments().stream().map(this::translate).collect(Collectors.joining(sign, "(", ")"));
    }

    /** Prints each formula of the files, with its label as a comment. */
    public static void main(String[] files) {
        Python python = new Python();
        for (String file : files) {
            try (var formulas = Phrasebook.standard().placedFormulas(Path.of(file))) {
                formulas.forEach(one -> System.out.println(python.translate(one.expr()) + "  # " + one.label()));
            }
        }
    }
}
