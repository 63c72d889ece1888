package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.E;
import static dev.phrasebook.math.Maths.FALSE;
import static dev.phrasebook.math.Maths.INFINITY;
import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.TRUE;
import static dev.phrasebook.math.Maths.abs;
import static dev.phrasebook.math.Maths.and;
import static dev.phrasebook.math.Maths.arccos;
import static dev.phrasebook.math.Maths.arccosh;
import static dev.phrasebook.math.Maths.arccot;
import static dev.phrasebook.math.Maths.arccoth;
import static dev.phrasebook.math.Maths.arccsc;
import static dev.phrasebook.math.Maths.arccsch;
import static dev.phrasebook.math.Maths.arcsec;
import static dev.phrasebook.math.Maths.arcsech;
import static dev.phrasebook.math.Maths.arcsin;
import static dev.phrasebook.math.Maths.arcsinh;
import static dev.phrasebook.math.Maths.arctan;
import static dev.phrasebook.math.Maths.arctanh;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.ceiling;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.cosh;
import static dev.phrasebook.math.Maths.cot;
import static dev.phrasebook.math.Maths.coth;
import static dev.phrasebook.math.Maths.csc;
import static dev.phrasebook.math.Maths.csch;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.equivalent;
import static dev.phrasebook.math.Maths.exp;
import static dev.phrasebook.math.Maths.factorial;
import static dev.phrasebook.math.Maths.floor;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.gcd;
import static dev.phrasebook.math.Maths.geq;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.implies;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.integral;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.lcm;
import static dev.phrasebook.math.Maths.leq;
import static dev.phrasebook.math.Maths.ln;
import static dev.phrasebook.math.Maths.log;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.max;
import static dev.phrasebook.math.Maths.min;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.neq;
import static dev.phrasebook.math.Maths.not;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.or;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.quotient;
import static dev.phrasebook.math.Maths.rational;
import static dev.phrasebook.math.Maths.real;
import static dev.phrasebook.math.Maths.remainder;
import static dev.phrasebook.math.Maths.sec;
import static dev.phrasebook.math.Maths.sech;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sinh;
import static dev.phrasebook.math.Maths.sqrt;
import static dev.phrasebook.math.Maths.tan;
import static dev.phrasebook.math.Maths.tanh;
import static dev.phrasebook.math.Maths.times;
import static dev.phrasebook.math.Maths.when;
import static dev.phrasebook.math.Maths.xor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.alg1.Alg1;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.integer1.Integer1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.rounding1.Rounding1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests each rule against the usual table of derivatives. The runtime's tests compare values with mpmath's. */
class DerivativeRulesTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");
    private static final Variable<Sort.Arithmetic> W = numeric("w");

    static Stream<Arguments> table() {
        var square = power(X, 2);
        return Stream.of(
                arguments(plus(X, Y, square), plus(1, times(2, X))),
                arguments(minus(X, square), minus(1, times(2, X))),
                arguments(minus(X), integer(-1)),
                arguments(times(X, sin(X)), plus(sin(X), times(X, cos(X)))),
                arguments(divide(sin(X), X), minus(divide(cos(X), X), divide(sin(X), square))),
                arguments(rational(X, Y), divide(1, Y)),
                arguments(Bigfloat1.bigfloat(X, integer(10), Y), power(10, Y)),
                arguments(abs(X), when(lt(X, 0), -1).otherwise(1)),
                arguments(exp(times(2, X)), times(2, exp(times(2, X)))),
                arguments(ln(X), divide(1, X)),
                arguments(log(Y, X), divide(1, times(X, ln(Y)))),
                arguments(log(X, Y), divide(minus(log(X, Y)), times(X, ln(X)))),
                arguments(remainder(X, Y), integer(1)),
                arguments(remainder(Y, X), minus(quotient(Y, X))),
                arguments(sin(X), cos(X)),
                arguments(cos(X), minus(sin(X))),
                arguments(tan(X), power(sec(X), 2)),
                arguments(cot(X), minus(power(csc(X), 2))),
                arguments(sec(X), times(sec(X), tan(X))),
                arguments(csc(X), times(minus(csc(X)), cot(X))),
                arguments(arcsin(X), divide(1, sqrt(minus(1, square)))),
                arguments(arccos(X), divide(-1, sqrt(minus(1, square)))),
                arguments(arctan(X), divide(1, plus(1, square))),
                arguments(arccot(X), divide(-1, plus(1, square))),
                arguments(arcsec(X), divide(1, times(abs(X), sqrt(minus(square, 1))))),
                arguments(arccsc(X), divide(-1, times(abs(X), sqrt(minus(square, 1))))),
                arguments(sinh(X), cosh(X)),
                arguments(cosh(X), sinh(X)),
                arguments(tanh(X), power(sech(X), 2)),
                arguments(coth(X), minus(power(csch(X), 2))),
                arguments(sech(X), times(minus(sech(X)), tanh(X))),
                arguments(csch(X), times(minus(csch(X)), coth(X))),
                arguments(arcsinh(X), divide(1, sqrt(plus(1, square)))),
                arguments(arccosh(X), divide(1, sqrt(minus(square, 1)))),
                arguments(arctanh(X), divide(1, minus(1, square))),
                arguments(arccoth(X), divide(1, minus(1, square))),
                arguments(arcsech(X), divide(-1, times(X, sqrt(minus(1, square))))),
                arguments(arccsch(X), divide(-1, times(abs(X), sqrt(plus(1, square))))),
                arguments(
                        when(lt(X, 0), square).otherwise(X),
                        when(lt(X, 0), times(2, X)).otherwise(1)),
                arguments(min(X, Y), when(leq(X, Y), 1).otherwise(0)),
                arguments(
                        max(square, X, Y),
                        when(geq(square, max(square, X, Y)), times(2, X))
                                .when(geq(X, Y), 1)
                                .otherwise(0)),
                arguments(Exprs.apply(Minmax1.MAX, square), times(2, X)),
                arguments(call(lambda(W, sin(W)), X), cos(X)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("table")
    void eachRuleGivesTheTextbookDerivative(Expr<?> formula, Expr<?> expected) {
        assertThat(Rewrites.differentiate(formula, "x")).isEqualTo(expected);
    }

    /**
     * Formulas whose derivative is zero. Differentiating by time skips no term, so even a constant reaches its rule.
     */
    static Stream<Expr<?>> flat() {
        var t = numeric("time");
        var p = gt(t, 0);
        return Stream.of(
                floor(t),
                ceiling(t),
                Rounding1.trunc(t),
                Rounding1.round(t),
                quotient(t, 2),
                Integer1.factorof(t, Y),
                eq(t, 0),
                neq(t, 0),
                lt(t, 0),
                leq(t, 0),
                p,
                geq(t, 0),
                lt(0, t, 1),
                not(p),
                and(p, p),
                or(p, p),
                xor(p, p),
                Logic1.nand(p, p),
                Logic1.nor(p, p),
                Logic1.xnor(p, p),
                implies(p, p),
                equivalent(p, p),
                TRUE,
                FALSE,
                Alg1.ZERO,
                Alg1.ONE,
                PI,
                E,
                Nums1.GAMMA,
                INFINITY,
                Nums1.NAN,
                real(2.5),
                Y,
                factorial(floor(t)),
                call(function("f"), Y));
    }

    @ParameterizedTest
    @MethodSource("flat")
    void constantsStepsAndTruthValuesContributeNothing(Expr<?> term) {
        assertThat(Rewrites.differentiate(plus(numeric("time"), term.asArithmetic()), "time"))
                .isEqualTo(integer(1));
    }

    static Stream<Expr<?>> withNoRule() {
        return Stream.of(
                factorial(X),
                gcd(Y, X),
                lcm(X, Y),
                call(function("f"), X),
                Minmax1.max(call(function("s"), X)),
                integral(X, X));
    }

    @ParameterizedTest
    @MethodSource("withNoRule")
    void aTermWithNoRuleStaysADerivative(Expr<?> term) {
        assertThat(Rewrites.differentiate(term, "x")).isEqualTo(derivative(term.asArithmetic(), X));
    }
}
