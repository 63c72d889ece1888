package dev.phrasebook.internal.eval;

import static dev.phrasebook.internal.eval.Operand.constant;
import static dev.phrasebook.internal.eval.RealFunctions.isTrue;
import static dev.phrasebook.internal.eval.RealFunctions.truth;

import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.cd.alg1.One;
import dev.phrasebook.cd.alg1.Zero;
import dev.phrasebook.cd.arith1.Abs;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Gcd;
import dev.phrasebook.cd.arith1.Lcm;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.integer1.Factorial;
import dev.phrasebook.cd.integer1.Factorof;
import dev.phrasebook.cd.integer1.Quotient;
import dev.phrasebook.cd.integer1.Remainder;
import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Equivalent;
import dev.phrasebook.cd.logic1.False;
import dev.phrasebook.cd.logic1.Implies;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Not;
import dev.phrasebook.cd.logic1.Or;
import dev.phrasebook.cd.logic1.True;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.cd.logic1.Xor;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.nums1.E;
import dev.phrasebook.cd.nums1.Gamma;
import dev.phrasebook.cd.nums1.Infinity;
import dev.phrasebook.cd.nums1.NaN;
import dev.phrasebook.cd.nums1.Pi;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.cd.relation1.Geq;
import dev.phrasebook.cd.relation1.Gt;
import dev.phrasebook.cd.relation1.Leq;
import dev.phrasebook.cd.relation1.Lt;
import dev.phrasebook.cd.relation1.Neq;
import dev.phrasebook.cd.rounding1.Ceiling;
import dev.phrasebook.cd.rounding1.Floor;
import dev.phrasebook.cd.rounding1.Round;
import dev.phrasebook.cd.rounding1.Trunc;
import dev.phrasebook.cd.transc1.Arccos;
import dev.phrasebook.cd.transc1.Arccosh;
import dev.phrasebook.cd.transc1.Arccot;
import dev.phrasebook.cd.transc1.Arccoth;
import dev.phrasebook.cd.transc1.Arccsc;
import dev.phrasebook.cd.transc1.Arccsch;
import dev.phrasebook.cd.transc1.Arcsec;
import dev.phrasebook.cd.transc1.Arcsech;
import dev.phrasebook.cd.transc1.Arcsin;
import dev.phrasebook.cd.transc1.Arcsinh;
import dev.phrasebook.cd.transc1.Arctan;
import dev.phrasebook.cd.transc1.Arctanh;
import dev.phrasebook.cd.transc1.Cos;
import dev.phrasebook.cd.transc1.Cosh;
import dev.phrasebook.cd.transc1.Cot;
import dev.phrasebook.cd.transc1.Coth;
import dev.phrasebook.cd.transc1.Csc;
import dev.phrasebook.cd.transc1.Csch;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.cd.transc1.Ln;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.cd.transc1.Sec;
import dev.phrasebook.cd.transc1.Sech;
import dev.phrasebook.cd.transc1.Sin;
import dev.phrasebook.cd.transc1.Sinh;
import dev.phrasebook.cd.transc1.Tan;
import dev.phrasebook.cd.transc1.Tanh;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Variable;
import dev.phrasebook.processor.Vocabulary;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The numeric meaning of each built-in symbol, mostly as one Java function. Each method writes the operations for one
 * node to the {@link Output}, and returns the operand that holds the result. Interpreted and compiled programs call the
 * same functions, so they give the same values.
 */
@Vocabulary(
        name = "Values",
        symbols = {
            "alg1",
            "integer1",
            "logic1",
            "rounding1",
            "transc1",
            "arith1.plus",
            "arith1.times",
            "arith1.minus",
            "arith1.divide",
            "arith1.unary_minus",
            "arith1.abs",
            "arith1.power",
            "arith1.root",
            "arith1.gcd",
            "arith1.lcm",
            "relation1.eq",
            "relation1.neq",
            "relation1.lt",
            "relation1.leq",
            "relation1.gt",
            "relation1.geq",
            "bigfloat1.bigfloat",
            "nums1.rational",
            "nums1.pi",
            "nums1.e",
            "nums1.gamma",
            "nums1.infinity",
            "nums1.NaN"
        },
        constructs = {Chain.class, Cases.class, Extremum.class, SumOrProduct.class})
final class Meanings extends ValuesTranslator<Operand> {
    /** The value that SBML Level 3 specifies. The SI has since defined a slightly different one. */
    private static final double AVOGADRO = 6.02214179e23;

    private final Translation translation;
    private final Output out;
    private final Series series;
    private final Choices choices;

    Meanings(Translation translation) {
        this.translation = translation;
        this.out = translation.out;
        this.series = new Series(translation);
        this.choices = new Choices(translation);
    }

    // spotless:off
    @Override public Operand visitPlus(Plus n) { return fold(n.head(), n.arguments(), Operand.whole(0), Arithmetic.ADD); }
    @Override public Operand visitTimes(Times n) { return fold(n.head(), n.arguments(), Operand.whole(1), Arithmetic.MULTIPLY); }
    @Override public Operand visitMinus(Minus n) { return binary(n, Arithmetic.SUBTRACT); }
    @Override public Operand visitDivide(Divide n) { return binary(n, Arithmetic.DIVIDE); }
    @Override public Operand visitRational(Rational n) { return binary(n, Arithmetic.DIVIDE); }
    @Override public Operand visitUnaryMinus(UnaryMinus n) { return unary(n, Arithmetic.NEGATE); }
    @Override public Operand visitAbs(Abs n) { return unary(n, Math::abs); }
    @Override public Operand visitPower(Power n) { return binary(n, RealFunctions::power); }
    @Override public Operand visitRoot(Root n) { return binary(n, RealFunctions::root); }
    @Override public Operand visitExp(Exp n) { return unary(n, Math::exp); }
    @Override public Operand visitLn(Ln n) { return unary(n, Math::log); }
    @Override public Operand visitLog(Log n) { return binary(n, RealFunctions::log); }

    @Override public Operand visitFloor(Floor n) { return unary(n, Math::floor); }
    @Override public Operand visitCeiling(Ceiling n) { return unary(n, Math::ceil); }
    @Override public Operand visitTrunc(Trunc n) { return unary(n, RealFunctions::trunc); }
    @Override public Operand visitRound(Round n) { return unary(n, Math::rint); }
    @Override public Operand visitFactorial(Factorial n) { return unary(n, RealFunctions::factorial); }
    @Override public Operand visitQuotient(Quotient n) { return binary(n, RealFunctions::quotient); }
    @Override public Operand visitRemainder(Remainder n) { return binary(n, (a, b) -> a % b); }
    @Override public Operand visitFactorof(Factorof n) { return predicate(n, (a, b) -> truth(b == 0 || b % a == 0)); }
    @Override public Operand visitGcd(Gcd n) { return foldFrom(0, n, RealFunctions::gcd); }
    @Override public Operand visitLcm(Lcm n) { return foldFrom(1, n, RealFunctions::lcm); }

    @Override public Operand visitSin(Sin n) { return unary(n, Math::sin); }
    @Override public Operand visitCos(Cos n) { return unary(n, Math::cos); }
    @Override public Operand visitTan(Tan n) { return unary(n, Math::tan); }
    @Override public Operand visitCsc(Csc n) { return unary(n, x -> 1 / Math.sin(x)); }
    @Override public Operand visitSec(Sec n) { return unary(n, x -> 1 / Math.cos(x)); }
    @Override public Operand visitCot(Cot n) { return unary(n, x -> 1 / Math.tan(x)); }
    @Override public Operand visitArcsin(Arcsin n) { return unary(n, Math::asin); }
    @Override public Operand visitArccos(Arccos n) { return unary(n, Math::acos); }
    @Override public Operand visitArctan(Arctan n) { return unary(n, Math::atan); }
    @Override public Operand visitArccsc(Arccsc n) { return unary(n, RealFunctions::arccsc); }
    @Override public Operand visitArcsec(Arcsec n) { return unary(n, RealFunctions::arcsec); }
    @Override public Operand visitArccot(Arccot n) { return unary(n, RealFunctions::arccot); }

    @Override public Operand visitSinh(Sinh n) { return unary(n, Math::sinh); }
    @Override public Operand visitCosh(Cosh n) { return unary(n, Math::cosh); }
    @Override public Operand visitTanh(Tanh n) { return unary(n, Math::tanh); }
    @Override public Operand visitCsch(Csch n) { return unary(n, x -> 1 / Math.sinh(x)); }
    @Override public Operand visitSech(Sech n) { return unary(n, x -> 1 / Math.cosh(x)); }
    @Override public Operand visitCoth(Coth n) { return unary(n, x -> 1 / Math.tanh(x)); }
    @Override public Operand visitArcsinh(Arcsinh n) { return unary(n, RealFunctions::arcsinh); }
    @Override public Operand visitArccosh(Arccosh n) { return unary(n, RealFunctions::arccosh); }
    @Override public Operand visitArctanh(Arctanh n) { return unary(n, RealFunctions::arctanh); }
    @Override public Operand visitArccsch(Arccsch n) { return unary(n, RealFunctions::arccsch); }
    @Override public Operand visitArcsech(Arcsech n) { return unary(n, RealFunctions::arcsech); }
    @Override public Operand visitArccoth(Arccoth n) { return unary(n, RealFunctions::arccoth); }

    @Override public Operand visitEq(Eq n) { return predicate(n, (a, b) -> truth(a == b)); }
    @Override public Operand visitNeq(Neq n) { return predicate(n, (a, b) -> truth(a != b)); }
    @Override public Operand visitLt(Lt n) { return predicate(n, (a, b) -> truth(a < b)); }
    @Override public Operand visitLeq(Leq n) { return predicate(n, (a, b) -> truth(a <= b)); }
    @Override public Operand visitGt(Gt n) { return predicate(n, (a, b) -> truth(a > b)); }
    @Override public Operand visitGeq(Geq n) { return predicate(n, (a, b) -> truth(a >= b)); }

    @Override public Operand visitNot(Not n) { return unary(n, x -> truth(!isTrue(x))).asTruth(true); }
    @Override public Operand visitAnd(And n) { return choices.ofLogic(n, false, false); }
    @Override public Operand visitNand(Nand n) { return choices.ofLogic(n, false, true); }
    @Override public Operand visitOr(Or n) { return choices.ofLogic(n, true, true); }
    @Override public Operand visitNor(Nor n) { return choices.ofLogic(n, true, false); }
    @Override public Operand visitXor(Xor n) { return foldFrom(0, n, Meanings::differ).asTruth(true); }
    @Override public Operand visitXnor(Xnor n) { return foldFrom(1, n, Meanings::differ).asTruth(true); }
    @Override public Operand visitImplies(Implies n) { return predicate(n, (a, b) -> truth(!isTrue(a) || isTrue(b))); }
    @Override public Operand visitEquivalent(Equivalent n) { return predicate(n, (a, b) -> 1 - differ(a, b)); }

    @Override public Operand visitTrue(True n) { return Operand.truth(true); }
    @Override public Operand visitFalse(False n) { return Operand.truth(false); }
    @Override public Operand visitZero(Zero n) { return Operand.whole(0); }
    @Override public Operand visitOne(One n) { return Operand.whole(1); }
    @Override public Operand visitPi(Pi n) { return constant(Math.PI); }
    @Override public Operand visitE(E n) { return constant(Math.E); }
    @Override public Operand visitGamma(Gamma n) { return constant(0.5772156649015329); }
    @Override public Operand visitInfinity(Infinity n) { return constant(Double.POSITIVE_INFINITY); }
    @Override public Operand visitNaN(NaN n) { return Operand.NAN; }
    // spotless:on

    /**
     * Translates a number literal: exactly if possible, or else as a double. One that converts to neither, such as the
     * rational 1/0, is computed from its parts.
     */
    @Override
    public Operand visitNumber(Quantity quantity) {
        Expr<?> number = quantity.number();
        Operand exact = number instanceof Rational fraction && isOfIntegers(fraction)
                ? visitRational(fraction)
                : ExactArithmetic.ofNumber(number);
        if (exact != null) {
            return exact;
        }
        OptionalDouble value = Numbers.toDouble(number);
        if (value.isPresent()) {
            return constant(value.getAsDouble());
        }
        if (number instanceof Rational fraction) {
            return visitRational(fraction);
        }
        return number instanceof Bigfloat scientific ? visitBigfloat(scientific) : translation.refuse(number);
    }

    /** Computes significand * radix^exponent. A significand of 0 gives 0, even if the power overflows. */
    @Override
    public Operand visitBigfloat(Bigfloat n) {
        return out.binary(
                out.mark(),
                Arith1.TIMES,
                (significand, power) ->
                        significand == 0 && Double.isInfinite(power) ? significand : significand * power,
                translation.value(n.significand()),
                translation.value(Arith1.power(n.radix(), n.exponent())));
    }

    @Override
    public Operand visitVariable(Variable<?> variable) {
        return translation.variable(variable.name());
    }

    @Override
    public Operand visitCall(Application<?> call) {
        return translation.call(call);
    }

    @Override
    public Operand visitAttribution(Attribution<?> attribution) {
        return translate(Attribution.strip(attribution));
    }

    /** Translates a node outside the vocabulary: SBML's time or Avogadro's number, or a symbol with a definition. */
    @Override
    public Operand visitOutside(Expr<?> node) {
        if (node.equals(SbmlSymbols.TIME)) {
            return translation.time();
        }
        return node.equals(SbmlSymbols.AVOGADRO) ? constant(AVOGADRO) : translation.byDictionary(node);
    }

    @Override
    public Operand visitChain(Chain chain) {
        return choices.of(chain);
    }

    @Override
    public Operand visitCases(Cases cases) {
        return choices.of(cases);
    }

    /** Translates min or max. An operand that is not a listed set is the only candidate, as in SBML's max(30). */
    @Override
    public Operand visitExtremum(Extremum extremum) {
        boolean least = extremum.kind() == Extremum.Kind.MINIMUM;
        return fold(
                least ? Minmax1.MIN : Minmax1.MAX,
                extremum.candidates().orElse(List.of(extremum.set())),
                Operand.NAN,
                least ? Math::min : Math::max);
    }

    @Override
    public Operand visitSumOrProduct(SumOrProduct construct) {
        return series.of(construct);
    }

    private Operand unary(Application<?> node, DoubleUnaryOperator function) {
        int mark = out.mark();
        Operand operand = translation.value(node.arguments().get(0));
        Operand exact = ExactArithmetic.of(node.head(), operand);
        return exact != null ? exact : out.unary(mark, node.head(), function, operand);
    }

    private Operand binary(Application<?> node, DoubleBinaryOperator function) {
        List<Expr<?>> operands = node.arguments();
        return foldOnto(out.mark(), node.head(), translation.value(operands.get(0)), operands.subList(1, 2), function);
    }

    /** Translates an operator of two arguments whose result is a truth value. */
    private Operand predicate(Application<?> node, DoubleBinaryOperator relation) {
        return binary(node, relation).asTruth(true);
    }

    /** Combines the operands from left to right. A single operand is returned as it is, and none gives ofNone. */
    private Operand fold(Expr<?> operator, List<Expr<?>> operands, Operand ofNone, DoubleBinaryOperator function) {
        if (operands.isEmpty()) {
            return ofNone;
        }
        return foldOnto(
                out.mark(),
                operator,
                translation.value(operands.get(0)).asTruth(false),
                operands.subList(1, operands.size()),
                function);
    }

    /** Combines the operands with a start value, so that even a single one goes through the function: gcd(-2) is 2. */
    private Operand foldFrom(int start, Application<?> node, DoubleBinaryOperator function) {
        return foldOnto(out.mark(), node.head(), Operand.whole(start), node.arguments(), function);
    }

    /** Combines a first value with each further operand in turn, exactly for as long as both sides are exact. */
    private Operand foldOnto(
            int mark, Expr<?> operator, Operand first, List<Expr<?>> rest, DoubleBinaryOperator function) {
        Operand total = first;
        for (Expr<?> operand : rest) {
            Operand next = translation.value(operand);
            Operand exact = ExactArithmetic.of(operator, total, next);
            total = exact != null ? exact : out.binary(mark, operator, function, total, next);
        }
        return total;
    }

    /** Whether the numerator and the denominator are integer literals that are small enough for exact arithmetic. */
    private static boolean isOfIntegers(Rational fraction) {
        return fraction.numerator() instanceof IntegerValue above
                && fraction.denominator() instanceof IntegerValue below
                && Math.max(above.value().bitLength(), below.value().bitLength()) <= ExactArithmetic.MOST_BITS;
    }

    /** Exclusive or. */
    private static double differ(double a, double b) {
        return truth(isTrue(a) != isTrue(b));
    }
}
