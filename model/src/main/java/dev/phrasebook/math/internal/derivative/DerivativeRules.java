package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.cd.transc1.Transc1.cos;
import static dev.phrasebook.cd.transc1.Transc1.cosh;
import static dev.phrasebook.cd.transc1.Transc1.cot;
import static dev.phrasebook.cd.transc1.Transc1.coth;
import static dev.phrasebook.cd.transc1.Transc1.csc;
import static dev.phrasebook.cd.transc1.Transc1.csch;
import static dev.phrasebook.cd.transc1.Transc1.sec;
import static dev.phrasebook.cd.transc1.Transc1.sech;
import static dev.phrasebook.cd.transc1.Transc1.sin;
import static dev.phrasebook.cd.transc1.Transc1.sinh;
import static dev.phrasebook.cd.transc1.Transc1.tan;
import static dev.phrasebook.cd.transc1.Transc1.tanh;
import static dev.phrasebook.math.internal.derivative.Tidy.ONE;
import static dev.phrasebook.math.internal.derivative.Tidy.TWO;
import static dev.phrasebook.math.internal.derivative.Tidy.ZERO;
import static dev.phrasebook.math.internal.derivative.Tidy.product;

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
import dev.phrasebook.cd.integer1.Integer1;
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
import dev.phrasebook.cd.relation1.Relation1;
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
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.processor.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The rule of differentiation for each symbol that the evaluator knows. Compiled Jacobians use these rules too. */
@Vocabulary(
        name = "Derivatives",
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
final class DerivativeRules extends DerivativesTranslator<Expr<?>> {
    /** Builds the derivative of f(u) from the argument u and its derivative du. */
    private interface Rule extends BiFunction<Expr<Sort.Arithmetic>, Expr<?>, TidyProduct> {}

    private final Differentiation differentiation;

    DerivativeRules(Differentiation differentiation) {
        this.differentiation = differentiation;
    }

    // spotless:off
    @Override public Expr<?> visitPlus(Plus n) { return ofSum(n.terms()); }
    @Override public Expr<?> visitMinus(Minus n) { return new TidySum().plus(d(n.minuend())).minus(d(n.subtrahend())).toExpr(); }
    @Override public Expr<?> visitUnaryMinus(UnaryMinus n) { return chain(n, (u, du) -> product(du).negated()); }
    @Override public Expr<?> visitTimes(Times n) { return ofProduct(n.factors()); }
    @Override public Expr<?> visitDivide(Divide n) { return ofQuotient(n.dividend(), n.divisor()); }
    @Override public Expr<?> visitRational(Rational n) { return ofQuotient(n.numerator(), n.denominator()); }
    @Override public Expr<?> visitBigfloat(Bigfloat n) { return d(Arith1.times(n.significand(), Arith1.power(n.radix(), n.exponent()))); }
    @Override public Expr<?> visitPower(Power n) { return new PowerRules(differentiation).of(n); }
    @Override public Expr<?> visitRoot(Root n) { return new PowerRules(differentiation).of(n); }
    @Override public Expr<?> visitAbs(Abs n) { return chain(n, (u, du) -> product(du).times(sign(u))); }
    @Override public Expr<?> visitExp(Exp n) { return chain(n, (u, du) -> product(du).times(n)); }
    @Override public Expr<?> visitLn(Ln n) { return chain(n, (u, du) -> product(du).over(u)); }

    @Override public Expr<?> visitSin(Sin n) { return chain(n, (u, du) -> product(du).times(cos(u))); }
    @Override public Expr<?> visitCos(Cos n) { return chain(n, (u, du) -> product(du).times(sin(u)).negated()); }
    @Override public Expr<?> visitTan(Tan n) { return chain(n, (u, du) -> product(du).times(square(sec(u)))); }
    @Override public Expr<?> visitCot(Cot n) { return chain(n, (u, du) -> product(du).times(square(csc(u))).negated()); }
    @Override public Expr<?> visitSec(Sec n) { return chain(n, (u, du) -> product(du).times(n).times(tan(u))); }
    @Override public Expr<?> visitCsc(Csc n) { return chain(n, (u, du) -> product(du).times(n).times(cot(u)).negated()); }
    @Override public Expr<?> visitArcsin(Arcsin n) { return steep(n, (u, du) -> product(du).over(sqrt(oneMinusSquare(u)))); }
    @Override public Expr<?> visitArccos(Arccos n) { return steep(n, (u, du) -> product(du).over(sqrt(oneMinusSquare(u))).negated()); }
    @Override public Expr<?> visitArctan(Arctan n) { return chain(n, (u, du) -> product(du).over(onePlusSquare(u))); }
    @Override public Expr<?> visitArccot(Arccot n) { return chain(n, (u, du) -> product(du).over(onePlusSquare(u)).negated()); }
    @Override public Expr<?> visitArcsec(Arcsec n) { return steep(n, (u, du) -> product(du).over(Arith1.abs(u)).over(sqrt(squareMinusOne(u)))); }
    @Override public Expr<?> visitArccsc(Arccsc n) { return steep(n, (u, du) -> product(du).over(Arith1.abs(u)).over(sqrt(squareMinusOne(u))).negated()); }

    @Override public Expr<?> visitSinh(Sinh n) { return chain(n, (u, du) -> product(du).times(cosh(u))); }
    @Override public Expr<?> visitCosh(Cosh n) { return chain(n, (u, du) -> product(du).times(sinh(u))); }
    @Override public Expr<?> visitTanh(Tanh n) { return chain(n, (u, du) -> product(du).times(square(sech(u)))); }
    @Override public Expr<?> visitCoth(Coth n) { return chain(n, (u, du) -> product(du).times(square(csch(u))).negated()); }
    @Override public Expr<?> visitSech(Sech n) { return chain(n, (u, du) -> product(du).times(n).times(tanh(u)).negated()); }
    @Override public Expr<?> visitCsch(Csch n) { return chain(n, (u, du) -> product(du).times(n).times(coth(u)).negated()); }
    @Override public Expr<?> visitArcsinh(Arcsinh n) { return chain(n, (u, du) -> product(du).over(sqrt(onePlusSquare(u)))); }
    @Override public Expr<?> visitArccosh(Arccosh n) { return steep(n, (u, du) -> product(du).over(sqrt(squareMinusOne(u)))); }
    @Override public Expr<?> visitArctanh(Arctanh n) { return chain(n, (u, du) -> product(du).over(oneMinusSquare(u))); }
    @Override public Expr<?> visitArccoth(Arccoth n) { return chain(n, (u, du) -> product(du).over(oneMinusSquare(u))); }
    @Override public Expr<?> visitArcsech(Arcsech n) { return steep(n, (u, du) -> product(du).over(u).over(sqrt(oneMinusSquare(u))).negated()); }
    @Override public Expr<?> visitArccsch(Arccsch n) { return chain(n, (u, du) -> product(du).over(Arith1.abs(u)).over(sqrt(onePlusSquare(u))).negated()); }

    // These are defined on whole numbers, or their derivative has no symbol.
    @Override public Expr<?> visitFactorial(Factorial n) { return withoutRule(n); }
    @Override public Expr<?> visitGcd(Gcd n) { return withoutRule(n); }
    @Override public Expr<?> visitLcm(Lcm n) { return withoutRule(n); }

    // These are constant, or constant between their jumps. A truth value counts as 1 or 0.
    @Override public Expr<?> visitFloor(Floor n) { return ZERO; }
    @Override public Expr<?> visitCeiling(Ceiling n) { return ZERO; }
    @Override public Expr<?> visitTrunc(Trunc n) { return ZERO; }
    @Override public Expr<?> visitRound(Round n) { return ZERO; }
    @Override public Expr<?> visitQuotient(Quotient n) { return ZERO; }
    @Override public Expr<?> visitFactorof(Factorof n) { return ZERO; }
    @Override public Expr<?> visitEq(Eq n) { return ZERO; }
    @Override public Expr<?> visitNeq(Neq n) { return ZERO; }
    @Override public Expr<?> visitLt(Lt n) { return ZERO; }
    @Override public Expr<?> visitLeq(Leq n) { return ZERO; }
    @Override public Expr<?> visitGt(Gt n) { return ZERO; }
    @Override public Expr<?> visitGeq(Geq n) { return ZERO; }
    @Override public Expr<?> visitNot(Not n) { return ZERO; }
    @Override public Expr<?> visitAnd(And n) { return ZERO; }
    @Override public Expr<?> visitNand(Nand n) { return ZERO; }
    @Override public Expr<?> visitOr(Or n) { return ZERO; }
    @Override public Expr<?> visitNor(Nor n) { return ZERO; }
    @Override public Expr<?> visitXor(Xor n) { return ZERO; }
    @Override public Expr<?> visitXnor(Xnor n) { return ZERO; }
    @Override public Expr<?> visitImplies(Implies n) { return ZERO; }
    @Override public Expr<?> visitEquivalent(Equivalent n) { return ZERO; }
    @Override public Expr<?> visitChain(Chain n) { return ZERO; }

    @Override public Expr<?> visitTrue(True n) { return ZERO; }
    @Override public Expr<?> visitFalse(False n) { return ZERO; }
    @Override public Expr<?> visitZero(Zero n) { return ZERO; }
    @Override public Expr<?> visitOne(One n) { return ZERO; }
    @Override public Expr<?> visitPi(Pi n) { return ZERO; }
    @Override public Expr<?> visitE(E n) { return ZERO; }
    @Override public Expr<?> visitGamma(Gamma n) { return ZERO; }
    @Override public Expr<?> visitInfinity(Infinity n) { return ZERO; }
    @Override public Expr<?> visitNaN(NaN n) { return ZERO; }
    @Override public Expr<?> visitNumber(Quantity n) { return ZERO; }
    // spotless:on

    @Override
    public Expr<?> visitLog(Log n) {
        Expr<?> scale = Tidy.ln(n.base());
        return new TidySum()
                .plus(ChainRule.of(
                        d(n.operand()), du -> product(du).over(n.operand()).over(scale)))
                .minus(ChainRule.of(
                        d(n.base()), db -> product(db).times(n).over(n.base()).over(scale)))
                .toExpr();
    }

    @Override
    public Expr<?> visitRemainder(Remainder n) {
        return new TidySum()
                .plus(d(n.dividend()))
                .minus(ChainRule.of(
                        d(n.divisor()), db -> product(db).times(Integer1.quotient(n.dividend(), n.divisor()))))
                .toExpr();
    }

    @Override
    public Expr<?> visitCases(Cases cases) {
        return Tidy.mapValues(cases, this::d);
    }

    /** Builds a piecewise that selects the derivative of the least or greatest candidate. The first wins a tie. */
    @Override
    public Expr<?> visitExtremum(Extremum extremum) {
        if (extremum.candidates().isEmpty()) {
            // SBML writes max(x) with no set, and that is x. But if the operand has no known derivative it may really
            // be a set, so the derivative stays unevaluated.
            Expr<?> ofOperand = d(extremum.set());
            return Differentiation.isUnevaluated(ofOperand)
                    ? differentiation.unevaluatedDerivative(extremum.toExpr())
                    : ofOperand;
        }
        List<Expr<?>> candidates = extremum.candidates().get();
        Expr<?> whole = extremum.toExpr();
        List<Branch> branches = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            Expr<?> candidate = candidates.get(i);
            int later = candidates.size() - i - 1;
            Expr<?> rival = later == 1 ? candidates.get(i + 1) : whole;
            Expr<?> wins = extremum.kind() == Extremum.Kind.MINIMUM
                    ? Relation1.leq(candidate.asArithmetic(), rival.asArithmetic())
                    : Relation1.geq(candidate.asArithmetic(), rival.asArithmetic());
            branches.add(later == 0 ? Tidy.otherwise(d(candidate)) : Tidy.branch(d(candidate), wins));
        }
        return Tidy.cases(branches);
    }

    @Override
    public Expr<?> visitSumOrProduct(SumOrProduct series) {
        return SeriesDerivative.of(series, differentiation);
    }

    @Override
    public Expr<?> visitVariable(Variable<?> variable) {
        return variable.name().equals(differentiation.variable()) ? ONE : ZERO;
    }

    @Override
    public Expr<?> visitCall(Application<?> call) {
        return differentiation.byWritingOut(call);
    }

    @Override
    public Expr<?> visitOutside(Expr<?> node) {
        return differentiation.isTheTime(node) ? ONE : differentiation.byWritingOut(node);
    }

    /** Returns the derivative of a part. */
    private Expr<?> d(Expr<?> term) {
        return differentiation.ofTerm(term);
    }

    /** Applies the chain rule to a function of one argument whose slope is finite wherever the function is. */
    private Expr<?> chain(Application<?> function, Rule rule) {
        Expr<Sort.Arithmetic> u = function.arguments().get(0).asArithmetic();
        return ChainRule.of(d(u), du -> rule.apply(u, du));
    }

    /** Applies the chain rule to a function of one argument whose slope is infinite somewhere, as arcsin's is at 1. */
    private Expr<?> steep(Application<?> function, Rule rule) {
        Expr<Sort.Arithmetic> u = function.arguments().get(0).asArithmetic();
        return ChainRule.ofSteep(d(u), du -> rule.apply(u, du), differentiation::mayPassThroughZero);
    }

    /** Returns 0 if all the arguments are constant, and otherwise leaves the derivative unevaluated. */
    private Expr<?> withoutRule(Application<?> function) {
        return function.arguments().stream().map(this::d).allMatch(Tidy::isZero)
                ? ZERO
                : differentiation.unevaluatedDerivative(function);
    }

    private Expr<?> ofSum(List<Expr<? extends Sort.Arithmetic>> terms) {
        TidySum sum = new TidySum();
        terms.forEach(term -> sum.plus(d(term)));
        return sum.toExpr();
    }

    /**
     * Applies the product rule. Each of its terms repeats all the factors, so a long product is split in halves first.
     */
    private Expr<?> ofProduct(List<Expr<? extends Sort.Arithmetic>> factors) {
        int count = factors.size();
        if (count > TidyProduct.MOST_MERGED) {
            return ofProduct(List.of(
                    Arith1.times(factors.subList(0, count / 2)), Arith1.times(factors.subList(count / 2, count))));
        }
        TidySum sum = new TidySum();
        for (int i = 0; i < count; i++) {
            int varied = i;
            sum.plus(ChainRule.of(d(factors.get(varied)), du -> {
                TidyProduct term = new TidyProduct();
                for (int j = 0; j < count; j++) {
                    term.times(j == varied ? du : factors.get(j));
                }
                return term;
            }));
        }
        return sum.toExpr();
    }

    /** Applies the quotient rule, in the form du / v - u * dv / v^2. */
    private Expr<?> ofQuotient(Expr<?> u, Expr<?> v) {
        return new TidySum()
                .plus(ChainRule.of(d(u), du -> product(du).over(v)))
                .minus(ChainRule.of(d(v), dv -> product(u).times(dv).over(v).over(v)))
                .toExpr();
    }

    /** Builds the slope of |u|: -1 if u is negative, and 1 otherwise, even at 0. */
    private static Expr<?> sign(Expr<Sort.Arithmetic> u) {
        return Tidy.either(Literals.integer(-1), Relation1.lt(u, ZERO), ONE);
    }

    private static Expr<Sort.Arithmetic> square(Expr<? extends Sort.Arithmetic> u) {
        return product(u).times(u).toExpr().asArithmetic();
    }

    private static Expr<?> sqrt(Expr<? extends Sort.Arithmetic> u) {
        return Arith1.root(u, TWO);
    }

    private static Expr<? extends Sort.Arithmetic> onePlusSquare(Expr<Sort.Arithmetic> u) {
        return Arith1.plus(ONE, square(u));
    }

    private static Expr<? extends Sort.Arithmetic> oneMinusSquare(Expr<Sort.Arithmetic> u) {
        return Arith1.minus(ONE, square(u));
    }

    private static Expr<? extends Sort.Arithmetic> squareMinusOne(Expr<Sort.Arithmetic> u) {
        return Arith1.minus(square(u), ONE);
    }
}
