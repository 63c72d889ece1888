package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.factorial;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.product;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferentiationTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    @Test
    void worksAtAnyDepthOnASmallStack() throws Exception {
        List<UnaryOperator<Expr<? extends Sort.Arithmetic>>> levels =
                List.of(inner -> plus(inner, x), inner -> sin(inner), inner -> divide(inner, y));
        FutureTask<List<Expr<Sort.Arithmetic>>> task = new FutureTask<>(() -> levels.stream()
                .map(level -> Stream.<Expr<? extends Sort.Arithmetic>>iterate(x, level)
                        .skip(20_000)
                        .findFirst()
                        .orElseThrow())
                .map(deep -> Rewrites.differentiate(deep, "x"))
                .toList());
        new Thread(null, task, "small", 256 * 1024).start();
        assertThat(task.get().get(0)).isEqualTo(integer(20_001));
        assertThat(task.get().get(1).depth()).isGreaterThan(20_000);
        assertThat(task.get().get(2)).isEqualTo(divide(1, power(y, 20_000)));
    }

    @Test
    void aSharedTermIsDifferentiatedOnce() {
        Expr<? extends Sort.Arithmetic> doubled = x;
        for (int i = 0; i < 60; i++) {
            doubled = plus(doubled, doubled);
        }
        assertThat(Rewrites.differentiate(doubled, "x")).isEqualTo(integer(1L << 60));
        assertThat(Rewrites.differentiate(call(function("f"), doubled), "time")).isEqualTo(integer(0));
    }

    @Test
    void aLongProductDoesNotGrowWithTheSquareOfItsLength() {
        var product = times(IntStream.range(0, 2_000).mapToObj(i -> plus(x, i)).toList());
        assertThat(Rewrites.differentiate(product, "x").size()).isLessThan(50 * product.size());
    }

    @Test
    void anIndexCapturesNothing() {
        var k = numeric("k");
        var j = numeric("j");
        Expr<?> derivative = Rewrites.differentiate(product(times(x, j), k, 1, k), "x");
        assertThat(derivative.freeVariables()).containsExactlyInAnyOrder("x", "j", "k");
    }

    @Test
    void definitionsThatDoubleAtEachLevelMeetTheLimit() {
        ContentDictionary.Builder builder = ContentDictionary.builder(Symbol.STANDARD_BASE, "d");
        for (int i = 0; i < 40; i++) {
            String body = i == 0
                    ? "v:x"
                    : "apply( s:arith1,plus apply( s:d,f# apply( s:transc1,sin v:x ) ) apply( s:d,f# apply( s:transc1,cos v:x ) ) )"
                            .replace("#", String.valueOf(i - 1));
            builder.declare("f" + i, "application", "(unknown x) -> unknown", "")
                    .define("f" + i, "bind( s:fns1,lambda v:x " + body + " )");
        }
        SymbolDefinitions definitions = new SymbolDefinitions(List.of(builder.build()));
        assertThat(Differentiation.of(Exprs.apply(Exprs.symbol("d", "f1"), x), "x", definitions, 1_000, 1_000))
                .isEqualTo(minus(cos(x), sin(x)));
        assertThatThrownBy(() ->
                        Differentiation.of(Exprs.apply(Exprs.symbol("d", "f39"), x), "x", definitions, 1_000, 1_000))
                .isInstanceOf(Differentiation.TooLarge.class);
    }

    @Test
    void aSlopeForAJacobianHasEveryGuard() {
        assertThat(Differentiation.slope(power(x, y), "x"))
                .contains(Tidy.either(Tidy.ZERO, eq(y, 0), times(y, power(x, minus(y, 1)))));
        assertThat(Differentiation.slope(factorial(x), "x")).isEmpty();
    }

    private static Expr<?> sbml(String name) {
        return Exprs.symbol("http://www.sbml.org/sbml/symbols/" + name, "external", name);
    }

    @Test
    void anEquationIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rewrites.differentiate(eq(y, x), "x"))
                .withMessage(
                        "a truth value has no derivative; for an equation, differentiate its right side, which the rule '?a == ?b -> ?b' gives");
    }

    @Test
    void sbmlsTimeIsTheVariableTimeAndNoOther() {
        var time = sbml("time").asArithmetic();

        assertThat(Rewrites.differentiate(sin(time), "time")).isEqualTo(cos(time));
        assertThat(Rewrites.differentiate(times(x, time), "x")).isEqualTo(time);
        assertThat(Rewrites.differentiate(sbml("avogadro"), "time")).isEqualTo(integer(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"delay", "rateOf"})
    void aDelayOrARateAlwaysDependsOnTheTime(String name) {
        var term = Exprs.apply(sbml(name), y).asArithmetic();

        assertThat(Rewrites.differentiate(term, "time")).isEqualTo(derivative(term, numeric("time")));
        assertThat(Rewrites.differentiate(term, "x")).isEqualTo(integer(0));
    }

    @Test
    void aCallWithoutTheVariableIsNotEvenWrittenOut() {
        assertThat(Differentiation.of(plus(x, call(lambda(y, y), y)), "x", SymbolDefinitions.GENERATED, 0, 10))
                .isEqualTo(integer(1));
    }
}
